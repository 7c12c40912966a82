package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * How the fleet used one site's existing or new chargers, or a depot's plugs: means of a day.
 *
 * @param busyShare the share of the plugs' time in the service hours that the fleet took
 */
public record SiteUse(
    String siteId,
    boolean isNew,
    boolean isDepot,
    int plugs,
    double charges,
    double kwh,
    double queueMin,
    double busyShare) {

  private record Key(String siteId, boolean isNew, boolean isDepot) {}

  /** Of every site, unused ones too, over days that had the same layout. */
  public static List<SiteUse> of(
      List<ChargerGroup> banks, List<List<DayLog.Charge>> days, Rules rules) {
    var plugs = new LinkedHashMap<Key, Integer>();
    banks.forEach(bank -> plugs.merge(key(bank), bank.plugs(), Integer::sum));
    Map<Key, List<DayLog.Charge>> visits =
        days.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(c -> key(c.plug().bank())));
    double closingS = 60 * rules.closingMin();
    double openS = closingS - 60 * rules.openingMin();
    var uses = new ArrayList<SiteUse>();
    plugs.forEach(
        (key, count) -> {
          List<DayLog.Charge> here = visits.getOrDefault(key, List.of());
          ToDoubleFunction<ToDoubleFunction<DayLog.Charge>> daily =
              value -> here.stream().mapToDouble(value).sum() / days.size();
          double busyS =
              daily.applyAsDouble(
                  c ->
                      Math.max(
                          0,
                          Math.min(closingS, c.unpluggedS())
                              - Math.max(closingS - openS, c.pluggedInS())));
          uses.add(
              new SiteUse(
                  key.siteId(),
                  key.isNew(),
                  key.isDepot(),
                  count,
                  daily.applyAsDouble(c -> 1),
                  daily.applyAsDouble(c -> c.kwhEnd() - c.kwhStart()),
                  daily.applyAsDouble(c -> c.offDuty() ? 0 : (c.pluggedInS() - c.arrivedS()) / 60),
                  busyS / (count * openS)));
        });
    return uses;
  }

  private static Key key(ChargerGroup bank) {
    return new Key(bank.id(), bank.isNew(), bank.isDepot());
  }
}
