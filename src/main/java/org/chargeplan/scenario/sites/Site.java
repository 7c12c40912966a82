package org.chargeplan.scenario.sites;

import java.util.List;
import java.util.OptionalDouble;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/**
 * A place with chargers that exist today.
 *
 * @param siteLimitKw the power that the plugs in use share, if it is less than all they can give
 */
public record Site(
    String id, String name, LatLon position, List<PlugGroup> plugs, OptionalDouble siteLimitKw)
    implements Located {
  public Site {
    plugs = List.copyOf(plugs);
  }

  /** A site whose plugs can all give their full power at once. */
  public Site(String id, String name, LatLon position, List<PlugGroup> plugs) {
    this(id, name, position, plugs, OptionalDouble.empty());
  }

  public int plugCount() {
    return plugs.stream().mapToInt(PlugGroup::count).sum();
  }

  public double installedKw() {
    return plugs.stream().mapToDouble(group -> group.count() * group.powerKw()).sum();
  }

  /** What the site can deliver at once. */
  public double deliverableKw() {
    return Math.min(installedKw(), siteLimitKw.orElse(Double.POSITIVE_INFINITY));
  }

  public double highestKw() {
    return plugs.stream().mapToDouble(PlugGroup::powerKw).max().orElse(0);
  }
}
