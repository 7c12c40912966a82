package org.chargeplan.report.map;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.report.Formats;

/** Says where a place is by what the map has near it. That is a help, not a postal address. */
final class Addresses {
  private static final double STREET_M = 150;
  private static final double IN_TOWN_M = 1000;
  static final double NEAR_TOWN_M = 15_000;
  private static final List<String> WINDS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Addresses() {}

  /** Such as "Near Rue Haute, 1.2 km north of Mersch"; empty if nothing with a name is near. */
  static String near(Point2D place, Ground ground) {
    var street =
        ground.shapes(Ground.around(place, STREET_M)).stream()
            .filter(shape -> shape.style().isRoad() && !shape.name().isEmpty())
            .min(Comparator.comparingDouble(shape -> shape.metresTo(place)))
            .filter(shape -> shape.metresTo(place) <= STREET_M)
            .map(shape -> "Near " + shape.name());
    var town =
        ground.towns().stream()
            .min(Comparator.comparingDouble(each -> each.at().distance(place)))
            .filter(each -> each.at().distance(place) <= NEAR_TOWN_M)
            .map(each -> from(each, place));
    return Stream.concat(street.stream(), town.stream()).collect(Collectors.joining(", "));
  }

  private static String from(Ground.Town town, Point2D place) {
    double metres = town.at().distance(place);
    if (metres <= IN_TOWN_M) {
      return town.name();
    }
    double bearing = Math.atan2(place.getX() - town.at().getX(), town.at().getY() - place.getY());
    String wind = WINDS.get(Math.floorMod(Math.round(bearing / (Math.PI / 4)), WINDS.size()));
    return Formats.number(metres / 1000, 1) + " km " + wind + " of " + town.name();
  }
}
