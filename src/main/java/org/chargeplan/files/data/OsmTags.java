package org.chargeplan.files.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.files.columns.Columns;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.RowFault;

/** OpenStreetMap's tags for a charging station, in whichever table has columns of their names. */
final class OsmTags {
  /** Household and bicycle sockets, which count only where there is nothing else. */
  private static final Pattern SLOW_SOCKET =
      Pattern.compile(
          "socket:(schuko|type[a-n]|bs1363|sev1011.*|nema.*|cee_blue|as3112|domestic|bosch.*|ropd|xlr.*|shimano.*|usb.*)");

  private static final Pattern HEAVY_SOCKET =
      Pattern.compile("socket:(mcs|.*pantograph.*|oppcharge)");
  private static final Pattern ALLOWED =
      Pattern.compile("yes|designated|only|permissive|customers");
  private static final List<String> CARS = List.of("motorcar", "car", "motor_vehicle");
  private static final List<String> LARGE =
      List.of("bus", "psv", "coach", "hgv", "truck", "boat", "motorboat", "ship");
  private static final List<String> SMALL = List.of("bicycle", "scooter", "electric_bicycle");

  /** The tags for a whole station's power, the surest first. */
  private static final List<String> OUTPUTS =
      List.of("charging_station:output", "socket:output", "output", "maxpower", "power");

  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> sockets;

  OsmTags(List<String> header) {
    IntStream.range(0, header.size())
        .forEach(
            column -> columns.putIfAbsent(header.get(column).toLowerCase(Locale.ROOT), column));
    sockets =
        columns.keySet().stream()
            .filter(name -> name.matches("socket:(?!output$)[^:]+(:output)?"))
            .map(name -> name.replaceFirst("(socket:[^:]+):output", "$1"))
            .distinct()
            .sorted()
            .toList();
  }

  static boolean isSlow(String socket) {
    return SLOW_SOCKET.matcher(socket).matches();
  }

  boolean hasSockets() {
    return !sockets.isEmpty();
  }

  /** Whether the table is of this kind at all. */
  boolean arePresent() {
    return hasSockets()
        || Stream.of("amenity", "man_made", "charging_station:output")
            .anyMatch(columns::containsKey);
  }

  void checkUsable(Row row) {
    String amenity = value(row, "amenity");
    if (!amenity.isEmpty() && !amenity.toLowerCase(Locale.ROOT).contains("charging")) {
      throw RowFault.unusable("the amenity is not a charging station");
    }
    if (!isForCars(row)) {
      throw Exclusion.NOT_FOR_CARS.fault();
    }
    for (String state : List.of("construction", "proposed", "disused", "abandoned")) {
      if (value(row, state).equals("yes")) {
        Exclusion.check(Role.STATUS, state);
      }
    }
  }

  /** The sockets that a car can use. */
  List<String> sockets(Row row) {
    return present(row).stream().filter(socket -> !HEAVY_SOCKET.matcher(socket).matches()).toList();
  }

  /** The first tag with a station's power; power=substation and its like are about the grid. */
  int outputColumn(Row row) {
    return OUTPUTS.stream()
        .map(this::column)
        .filter(column -> row.value(column).chars().anyMatch(Character::isDigit))
        .findFirst()
        .orElse(Columns.NONE);
  }

  boolean isOutput(int column) {
    return OUTPUTS.stream().anyMatch(name -> column(name) == column);
  }

  String value(Row row, String name) {
    return row.value(column(name));
  }

  int column(String name) {
    return columns.getOrDefault(name, Columns.NONE);
  }

  private boolean isForCars(Row row) {
    String stated =
        CARS.stream()
            .map(name -> value(row, name))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    if (!stated.isEmpty()) {
      return !stated.equals("no");
    }
    boolean onlyHeavySockets = !present(row).isEmpty() && sockets(row).isEmpty();
    boolean onlySmall = allows(row, SMALL) && present(row).stream().allMatch(OsmTags::isSlow);
    return !onlyHeavySockets && !onlySmall && !allows(row, LARGE);
  }

  private boolean allows(Row row, List<String> vehicles) {
    return vehicles.stream().anyMatch(name -> ALLOWED.matcher(value(row, name)).matches());
  }

  private List<String> present(Row row) {
    return sockets.stream()
        .filter(socket -> !List.of("no", "0").contains(value(row, socket)))
        .filter(socket -> !(value(row, socket) + value(row, socket + ":output")).isEmpty())
        .toList();
  }
}
