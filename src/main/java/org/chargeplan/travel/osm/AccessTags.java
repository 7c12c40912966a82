package org.chargeplan.travel.osm;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of access that GraphHopper's car profile leaves out. A specific key beats a general.
 */
final class AccessTags {
  private static final Set<String> ONLY_TO_GET_THERE = Set.of("destination", "customers");
  private static final Set<String> OPEN = Set.of("yes", "designated", "permissive", "destination");

  /** GraphHopper has no car speed for these, and 20 km/h for a service road. */
  private static final Set<String> WITHOUT_CARS = Set.of("busway", "pedestrian");

  private AccessTags() {}

  static boolean isDestinationOnly(Function<String, @Nullable String> tag) {
    return first(tag, "motorcar", "motor_vehicle", "vehicle", "access")
        .filter(ONLY_TO_GET_THERE::contains)
        .isPresent();
  }

  /** The tags of a way or a barrier, with what holds for a taxi restated as holding for a car. */
  static Map<String, String> forTaxi(Map<String, String> tags) {
    var restated = new HashMap<>(tags);
    first(tags::get, "taxi", "psv")
        .ifPresent(
            access -> {
              restated.put("motorcar", access);
              if (OPEN.contains(access)
                  && WITHOUT_CARS.contains(tags.getOrDefault("highway", ""))) {
                restated.put("highway", "service");
              }
            });
    if (first(tags::get, "oneway:taxi", "oneway:psv").filter("no"::equals).isPresent()) {
      restated.put("oneway", "no");
    }
    return restated;
  }

  private static Optional<String> first(Function<String, @Nullable String> tag, String... keys) {
    return Stream.of(keys).map(tag).filter(Objects::nonNull).findFirst();
  }
}
