package org.chargeplan.study.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * The power that the fleet takes from the grid at one site through a day. Other drivers are not in
 * it.
 *
 * @param siteKey as {@link ChargerGroup#siteKey}, which tells a depot from a site of the same id
 * @param label the site's name, or its id
 * @param steps in order of time; nothing is drawn before the first, and the last is 0 kW
 */
public record PowerDraw(String siteId, String siteKey, String label, List<Step> steps) {
  /** A charge that slows is cut into pieces of this length, each at its mean power. */
  private static final double TAPER_PIECE_S = 60;

  /** A charge of many hours gets longer pieces instead, so that no setting exhausts the memory. */
  private static final int MOST_PIECES = 600;

  /** The power from this time until the next step. */
  public record Step(double timeS, double kw) {}

  /** Of each site where the fleet charged, the one that gave most energy first. */
  public static List<PowerDraw> bySite(DayLog log) {
    return log.charges().stream()
        .collect(
            Collectors.groupingBy(
                charge -> charge.plug().bank().siteKey(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(PowerDraw::of)
        .sorted(Comparator.comparingDouble(PowerDraw::kwh).reversed())
        .toList();
  }

  public double peakKw() {
    return steps.stream().mapToDouble(Step::kw).max().orElse(0);
  }

  public double kwh() {
    return IntStream.range(1, steps.size())
        .mapToDouble(
            at ->
                steps.get(at - 1).kw() * (steps.get(at).timeS() - steps.get(at - 1).timeS()) / 3600)
        .sum();
  }

  public double kwAt(double timeS) {
    return steps.stream()
        .takeWhile(step -> step.timeS() <= timeS)
        .reduce((earlier, later) -> later)
        .map(Step::kw)
        .orElse(0.0);
  }

  private static PowerDraw of(List<DayLog.Charge> charges) {
    // Whole milliwatts add up exactly, so the power is back at zero when the last vehicle leaves.
    var changesMilliwatts = new TreeMap<Double, Long>();
    charges.forEach(
        charge -> charge.spells().forEach(spell -> addChanges(spell, changesMilliwatts)));
    var steps = new ArrayList<Step>();
    long milliwatts = 0;
    for (Map.Entry<Double, Long> change : changesMilliwatts.entrySet()) {
      if (change.getValue() != 0) {
        milliwatts += change.getValue();
        steps.add(new Step(change.getKey(), milliwatts / 1e6));
      }
    }
    ChargerGroup bank = charges.get(0).plug().bank();
    return new PowerDraw(bank.id(), bank.siteKey(), bank.label(), List.copyOf(steps));
  }

  private static void addChanges(DayLog.Act spell, Map<Double, Long> changesMilliwatts) {
    DayLog.Filling filling = Objects.requireNonNull(spell.filling());
    Inflow inflow = filling.inflow();
    double fromS = 60 * inflow.fromMin();
    double pieceS = Math.max(TAPER_PIECE_S, (spell.endS() - fromS) / MOST_PIECES);
    while (fromS < spell.endS()) {
      double toS = Math.min(spell.endS(), fromS + pieceS);
      // Not energy over time, which is all rounding for a sliver of a second at the end.
      double share =
          (filling.battery().powerShareAt(spell.kwhAt(fromS))
                  + filling.battery().powerShareAt(spell.kwhAt(toS)))
              / 2;
      long milliwatts = Math.round(1e6 * Math.min(inflow.allowedKw(), inflow.plugKw() * share));
      changesMilliwatts.merge(fromS, milliwatts, Long::sum);
      changesMilliwatts.merge(toS, -milliwatts, Long::sum);
      fromS = toS;
    }
  }
}
