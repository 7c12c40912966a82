package org.chargeplan.study.wholeplan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PlanTrials;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.siting.search.ReplaySearch;
import org.chargeplan.siting.space.LayoutSpace;
import org.chargeplan.siting.space.Layouts;
import org.chargeplan.siting.surrogate.ChargerChoiceReplay;
import org.chargeplan.travel.Travel;

/** Puts a plan under each {@link Shock}, and finds what would mend it where it breaks. */
public final class StressTest {
  /** A site stands for another within this distance: a search moves chargers that far by chance. */
  private static final double SAME_PLACE_KM = 1;

  /** A remedy may buy chargers whose minutes are worth this many times their usual price. */
  private static final double REMEDY_WORTH = 3;

  /** Above this many days of the study's size, a remedy keeps the plan's policy. */
  private static final double MOST_SIZE_FOR_POLICIES = 20;

  private final Evaluator evaluator;
  private final FleetPlan plan;
  private final List<Day> days;
  private final PlanTrials trials;
  private final PlanChanges changes;
  private final double targetShare;
  private final boolean holdsUnshocked;
  private final Optional<ChargerGroup> busiest;
  private final List<Stress> stress = new ArrayList<>();
  private final Map<Shock, Layout> relocated = new EnumMap<>(Shock.class);

  StressTest(Evaluator evaluator, FleetPlan plan, List<Day> days, Progress progress) {
    this.evaluator = evaluator;
    this.plan = plan;
    this.days = days;
    trials = PlanTrials.of(evaluator, progress).quicker();
    changes = new PlanChanges(evaluator);
    targetShare = evaluator.scenario().settings().get(Keys.TARGET_SHARE);
    holdsUnshocked = trials.on(days, plan, targetShare).meetsTarget();
    busiest = busiestSite(progress);
  }

  /** On validation days. A plan that misses the target anyway gets no remedies. */
  public static List<Stress> of(
      Evaluator evaluator, FleetPlan plan, List<Day> days, Progress progress) {
    var test = new StressTest(evaluator.withFastSolver(), plan, days, progress);
    test.run(false, progress);
    return test.stress();
  }

  void run(boolean testsSites, Progress progress) {
    Stage.each(
        Shock.of(evaluator.scenario()).stream()
            .filter(shock -> shock != Shock.SITE_OUT || busiest.isPresent())
            .toList(),
        "Testing the plan under stress",
        progress,
        shock -> test(shock, testsSites, progress));
  }

  /** As far as the test has come. */
  List<Stress> stress() {
    return List.copyOf(stress);
  }

  List<SiteRobustness> sites() {
    return plan.layout().siteIds().stream()
        .map(id -> plan.layout().at(id).get(0))
        .map(
            site ->
                new SiteRobustness(
                    site,
                    relocated.entrySet().stream()
                        .filter(each -> !buildsNear(each.getValue(), site))
                        .map(Map.Entry::getKey)
                        .toList()))
        .toList();
  }

  private void test(Shock shock, boolean testsSites, Progress progress) {
    String siteId = busiest.map(ChargerGroup::id).orElse("");
    Travel travel = evaluator.simulator().rules().travel();
    UnaryOperator<Scenario> world = scenario -> shock.applyTo(scenario, travel, siteId);
    PlanTrials shocked = trials.under(world);
    MeasuredPlan measured = shocked.on(days, plan, targetShare);
    boolean mends = holdsUnshocked && !measured.meetsTarget();
    boolean relocates = testsSites && shock != Shock.SITE_OUT && plan.layout().chargers() > 0;
    Optional<MeasuredPlan> remedy = Optional.empty();
    if (mends || relocates) {
      ChargerChoiceReplay replay =
          changes.replay(world.apply(plan.applyTo(evaluator.scenario())), 0, progress);
      if (relocates) {
        relocated.put(
            shock,
            new ReplaySearch(changes.space(plan), replay, evaluator.effort())
                .relocate(plan.layout(), changes.random(), progress));
      }
      if (mends) {
        Set<String> closed = shock == Shock.SITE_OUT ? Set.of(siteId) : Set.of();
        remedy = remedy(shocked, withMoreChargers(measured, replay, closed, progress));
      }
    }
    String site = shock == Shock.SITE_OUT ? busiest.orElseThrow().label() : "";
    stress.add(new Stress(shock, site, measured, remedy));
  }

  /** The cheapest of more vehicles, more chargers, another policy, or a mix. */
  private Optional<MeasuredPlan> remedy(PlanTrials shocked, FleetPlan moreChargers) {
    var contest = new PlanContest(shocked, targetShare, plan.vehicles(), tried -> {});
    contest.challenge(plan);
    contest.challenge(moreChargers);
    if (evaluator.effort().size() <= MOST_SIZE_FOR_POLICIES * evaluator.effort().factor()) {
      FleetPlan best = contest.best();
      Stream.of(Policy.values()).map(best::withPolicy).forEach(contest::challenge);
    }
    return contest.isMet()
        ? Optional.of(contest.validate(days)).filter(MeasuredPlan::meetsTarget)
        : Optional.empty();
  }

  private FleetPlan withMoreChargers(
      MeasuredPlan shocked, ChargerChoiceReplay replay, Set<String> closed, Progress progress) {
    Layout lost = new Layout(closed.stream().flatMap(id -> plan.layout().at(id).stream()).toList());
    Layout working = Layouts.minus(plan.layout(), lost);
    Optional<LayoutSpace> space = changes.spaceOnTopOf(plan, working, closed);
    if (space.isEmpty()) {
      return plan;
    }
    Layout grown =
        new ReplaySearch(space.get(), replay, evaluator.effort())
            .improve(
                working, changes.minPerMoney(shocked) / REMEDY_WORTH, changes.random(), progress);
    return plan.withLayout(
        new Layout(
            Stream.concat(grown.placements().stream(), lost.placements().stream()).toList()));
  }

  /** By the energy that it gives on the first days; a new one if any is used. */
  private Optional<ChargerGroup> busiestSite(Progress progress) {
    Scenario planned = plan.applyTo(evaluator.scenario());
    Set<String> sites =
        Stream.concat(plan.layout().siteIds().stream(), planned.sites().stream().map(Site::id))
            .collect(Collectors.toSet());
    List<Day> first = Day.Use.SEARCH.first(evaluator.effort().days(10, 1));
    var kwh = new LinkedHashMap<String, Double>();
    var groups = new HashMap<String, ChargerGroup>();
    evaluator.variant(planned).charges(plan.layout(), first, progress.silent()).stream()
        .flatMap(List::stream)
        .filter(charge -> sites.contains(charge.plug().bank().id()))
        .forEach(
            charge -> {
              ChargerGroup group = charge.plug().bank();
              groups.putIfAbsent(group.id(), group);
              kwh.merge(group.id(), charge.kwhEnd() - charge.kwhStart(), Double::sum);
            });
    return kwh.entrySet().stream()
        .max(
            Comparator.comparing(
                    (Map.Entry<String, Double> site) -> plan.layout().chargersAt(site.getKey()) > 0)
                .thenComparing(Map.Entry::getValue))
        .map(site -> groups.get(site.getKey()));
  }

  private static boolean buildsNear(Layout layout, Placement site) {
    return layout.placements().stream()
        .anyMatch(each -> each.position().kmTo(site.position()) <= SAME_PLACE_KM);
  }
}
