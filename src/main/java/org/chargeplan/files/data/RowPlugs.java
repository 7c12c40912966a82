package org.chargeplan.files.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.chargeplan.scenario.sites.PlugGroup;

/**
 * The plugs that one row of a chargers file stands for.
 *
 * @param deviceKw the power that they share, if the row has one
 */
record RowPlugs(List<PlugGroup> groups, OptionalDouble deviceKw) {
  int count() {
    return count(groups);
  }

  /** What they can deliver at once. */
  double kw() {
    return Math.min(ratedKw(groups), deviceKw.orElse(Double.POSITIVE_INFINITY));
  }

  /** The row as one plug, for a table in which each row repeats its site's count. */
  RowPlugs asOnePlug() {
    return new RowPlugs(fastest(groups, 1), deviceKw);
  }

  static int count(List<PlugGroup> groups) {
    return groups.stream().mapToInt(PlugGroup::count).sum();
  }

  static double ratedKw(List<PlugGroup> groups) {
    return groups.stream().mapToDouble(group -> group.count() * group.powerKw()).sum();
  }

  /** One post often has several cables and serves one car, which takes the fastest. */
  static List<PlugGroup> fastest(List<PlugGroup> groups, int most) {
    var kept = new ArrayList<PlugGroup>();
    int left = most;
    for (PlugGroup group :
        groups.stream()
            .sorted(Comparator.comparingDouble(PlugGroup::powerKw).reversed())
            .toList()) {
      if (left > 0) {
        kept.add(new PlugGroup(Math.min(left, group.count()), group.powerKw(), group.dc()));
        left -= group.count();
      }
    }
    return kept;
  }
}
