package org.chargeplan.desktop.studies;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.desktop.ui.Percentages;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.platform.InputException;
import org.chargeplan.report.Formats;
import org.chargeplan.report.SweepReport;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.study.LayoutSource;
import org.chargeplan.study.Sweep;
import org.kordamp.ikonli.feather.Feather;

/** The study that varies any one setting. Its finished runs outlive a cancel, and a crash. */
final class SweepStudy {
  private static final List<Double> USUAL_MULTIPLES = List.of(0.8, 1.0, 1.2);

  /** Drawing the runs so far can take longer than a run, above all one that was kept. */
  private static final long SHOW_EVERY_NS = 2_000_000_000;

  private SweepStudy() {}

  static Study study() {
    return new Study(
        "Vary a setting",
        Feather.SLIDERS,
        "Runs the scenario once for each value of a setting, such as the fleet's size, the battery or the demand, on the same days.",
        form -> {
          Supplier<Setting<?>> setting =
              form.oneOf(
                  "study-setting",
                  "Setting",
                  Keys.all(),
                  each -> each.label() + " (" + each.key() + ")");
          Supplier<String> values =
              form.text(
                  "study-values",
                  "Values",
                  "A list such as 20,35,50 or a range such as 500..2000/500. Shares are per cent.",
                  scenario ->
                      Percentages.shownList(setting.get(), usualValues(setting.get(), scenario)));
          Supplier<Optional<LayoutSource>> placing =
              form.oneOf(
                  "study-placing",
                  "New chargers",
                  Stream.concat(
                          Stream.of(Optional.<LayoutSource>empty()),
                          Stream.of(LayoutSource.values()).map(Optional::of))
                      .toList(),
                  each -> each.map(LayoutSource::label).orElse("As suits the setting"));
          UnaryOperator<Scenario> days = form.days();
          Supplier<DayStore> store = store(form);
          return scenario -> {
            Sweep.Plan plan =
                Sweep.Plan.of(
                    days.apply(scenario),
                    setting.get(),
                    Percentages.statedList(setting.get(), values.get()));
            return work(
                placing.get().map(plan::with).orElse(plan), store.get(), SweepStudy::finding);
          };
        });
  }

  /** Asks whether the runs of earlier sweeps may be used. */
  static Supplier<DayStore> store(Form form) {
    BooleanSupplier reuse = form.tick("Earlier runs", "Use those with the same inputs");
    return () -> reuse.getAsBoolean() ? DayStore.usual() : DayStore.usual().afresh();
  }

  static Study.Work work(Sweep.Plan plan, DayStore store, Function<Sweep, Finding> finding) {
    return (workers, progress, soFar) -> {
      var unshown = new AtomicReference<Optional<Sweep>>(Optional.empty());
      var nextShowNs = new AtomicLong(System.nanoTime());
      Runnable show =
          () -> {
            unshown.getAndSet(Optional.empty()).map(finding).ifPresent(soFar);
            nextShowNs.set(System.nanoTime() + SHOW_EVERY_NS);
          };
      try {
        return finding.apply(
            Sweep.run(
                plan,
                store,
                workers,
                progress,
                part -> {
                  unshown.set(Optional.of(part));
                  if (!part.isComplete() && System.nanoTime() >= nextShowNs.get()) {
                    show.run();
                  }
                }));
      } catch (CancellationException | InputException stopped) {
        show.run();
        throw stopped;
      }
    };
  }

  /** Every choice, or the present number with one on either side of it. */
  static <T> String usualValues(Setting<T> setting, Scenario scenario) {
    if (!setting.type().choices().isEmpty()) {
      return setting.type().choices().stream()
          .map(setting::format)
          .collect(Collectors.joining(","));
    }
    T present = scenario.settings().get(setting);
    String text = setting.format(present);
    if (!(present instanceof Number number) || !text.matches("[\\d.]+")) {
      return text;
    }
    return USUAL_MULTIPLES.stream()
        .map(
            multiple ->
                Formats.plain(multiple * number.doubleValue(), present instanceof Double ? 4 : 0))
        .filter(value -> isAllowed(setting, value, scenario))
        .distinct()
        .collect(Collectors.joining(","));
  }

  private static boolean isAllowed(Setting<?> setting, String value, Scenario scenario) {
    try {
      scenario.settings().with(setting.key(), value).checkConsistent();
      return true;
    } catch (InputException outOfRange) {
      return false;
    }
  }

  static Finding finding(Sweep sweep) {
    Setting<?> setting = sweep.plan().setting();
    return new Finding(
        SweepReport.of(sweep),
        sweep.runs().stream()
            .map(
                run -> Finding.Offer.of(setting.label() + " " + run.label(), run, List.of(setting)))
            .toList());
  }
}
