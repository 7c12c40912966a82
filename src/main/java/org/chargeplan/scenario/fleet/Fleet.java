package org.chargeplan.scenario.fleet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/** How many vehicles each depot has. The two lists run in step. */
public record Fleet(List<Depot> depots, List<Integer> vehicles) {
  public Fleet {
    depots = List.copyOf(depots);
    vehicles = List.copyOf(vehicles);
  }

  /**
   * The depots' own counts; or, when {@code fleet.size} is set or no depot has a count, that size
   * in proportion to the counts, by largest remainder. A depot without a count among others that
   * have one weighs as their mean.
   */
  public static Fleet spread(List<Depot> depots, Settings settings) {
    OptionalDouble meanCount = depots.stream().flatMapToInt(d -> d.vehicles().stream()).average();
    double usual = meanCount.orElse(1);
    double[] weights =
        depots.stream()
            .mapToDouble(d -> d.vehicles().isPresent() ? d.vehicles().getAsInt() : usual)
            .toArray();
    boolean stated = settings.isSet(Keys.FLEET_SIZE) || meanCount.isEmpty();
    long size = stated ? settings.get(Keys.FLEET_SIZE) : Math.round(Arrays.stream(weights).sum());
    if (size > Keys.MAX_VEHICLES) {
      throw new InputException(
          "The depots hold " + size + " vehicles, above the limit of " + Keys.MAX_VEHICLES,
          "Check the depots' vehicles column, or set fleet.size");
    }
    if (usual == 0) {
      Arrays.fill(weights, 1);
    }
    double total = Arrays.stream(weights).sum();
    double[] shares = Arrays.stream(weights).map(weight -> size * weight / total).toArray();
    int[] counts = Arrays.stream(shares).mapToInt(share -> (int) share).toArray();
    IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(depot -> Math.floor(shares[depot]) - shares[depot]))
        .limit(size - Arrays.stream(counts).sum())
        .forEach(depot -> counts[depot]++);
    return new Fleet(depots, Arrays.stream(counts).boxed().toList());
  }

  public int size() {
    return vehicles.stream().mapToInt(Integer::intValue).sum();
  }
}
