package org.chargeplan.scenario.sites;

import java.util.List;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/** A place with chargers that exist today. */
public record Site(String id, String name, LatLon position, List<PlugGroup> plugs)
    implements Located {
  public Site {
    plugs = List.copyOf(plugs);
  }

  public int plugCount() {
    return plugs.stream().mapToInt(PlugGroup::count).sum();
  }

  public double installedKw() {
    return plugs.stream().mapToDouble(group -> group.count() * group.powerKw()).sum();
  }

  public double highestKw() {
    return plugs.stream().mapToDouble(PlugGroup::powerKw).max().orElse(0);
  }
}
