package org.chargeplan.files.data;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chargeplan.files.columns.Columns;
import org.chargeplan.files.columns.Numbers;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.RowFault;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.data.Powers.Power;
import org.chargeplan.files.table.Json;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.sites.PlugGroup;

/**
 * Works out a row's plugs from the most exact thing that it has: the devices of Chargy's feed, the
 * socket tags of OpenStreetMap, or a count and a power.
 */
final class PlugCounter {
  private static final int MAX_IN_A_ROW = 100_000;

  /** Household and bicycle sockets, which count only where there is nothing else. */
  private static final String SLOW_SOCKETS =
      "socket:(schuko|type[a-n]|bs1363|sev1011.*|nema.*|cee_blue|as3112|domestic|bosch.*|ropd|xlr.*|shimano.*|usb.*)";

  private final Rows rows;
  private final Map<String, Integer> columns = new TreeMap<>();
  private final List<String> sockets;
  private final Optional<Double> statedKw;

  PlugCounter(Rows rows) {
    this.rows = rows;
    List<String> header = rows.table().header().cells();
    IntStream.range(0, header.size())
        .forEach(
            column -> columns.putIfAbsent(header.get(column).toLowerCase(Locale.ROOT), column));
    sockets =
        columns.keySet().stream()
            .filter(name -> name.matches("socket:[^:]+(:output)?"))
            .map(name -> name.replaceFirst("(socket:[^:]+):output", "$1"))
            .distinct()
            .toList();
    DataSource source = rows.table().source();
    statedKw = ReadOption.DEFAULT_POWER.in(source).map(Numbers::parse);
    if (!statedKw.map(Powers::isPlausible).orElse(true)) {
      throw ReadOption.DEFAULT_POWER.refusal(source, "a number of kW from 0.1 to 2000");
    }
    boolean hasPower =
        rows.has(Role.POWER)
            || rows.has(Role.CHARGER_TYPE)
            || !sockets.isEmpty()
            || columns.containsKey("chargingdevice");
    if (!hasPower && statedKw.isEmpty() && !rows.table().format().isMap()) {
      throw rows.missing(Role.POWER, ", or give all chargers one power with --default-power 22");
    }
  }

  List<PlugGroup> of(Row row) {
    checkForCars(row);
    OptionalInt count = count(row, rows.columns().of(Role.PLUGS));
    List<PlugGroup> groups = ofDevices(row, count);
    groups = groups.isEmpty() ? ofSockets(row, count) : groups;
    groups =
        groups.isEmpty()
            ? share(
                row,
                count,
                Powers.in(row, rows.columns().of(Role.POWER)),
                row.value(Role.CHARGER_TYPE))
            : groups;
    if (groups.isEmpty()) {
      throw RowFault.unusable("there are no plugs");
    }
    return groups;
  }

  private void checkForCars(Row row) {
    String amenity = tag(row, "amenity");
    if (!amenity.isEmpty() && !amenity.toLowerCase(Locale.ROOT).contains("charging")) {
      throw RowFault.unusable("the amenity is not a charging station");
    }
    boolean onlyBicycles =
        tag(row, "bicycle").matches("yes|designated")
            && tag(row, "motorcar").isEmpty()
            && present(row).stream().allMatch(socket -> socket.matches(SLOW_SOCKETS));
    if (tag(row, "motorcar").equals("no") || onlyBicycles) {
      throw RowFault.unusable("the station is not for cars");
    }
    if (tag(row, "access").matches("private|no")) {
      row.assume("a station with private access is taken to be open to the fleet");
    }
  }

  private List<PlugGroup> ofDevices(Row row, OptionalInt stated) {
    var groups = new ArrayList<PlugGroup>();
    boolean contradicts = false;
    for (JsonNode device : Json.inCell(tag(row, "chargingdevice"))) {
      JsonNode plugs =
          device.has("connectors") ? device.path("connectors") : device.path("chargingPointList");
      contradicts |= device.path("numberOfConnectors").asInt(plugs.size()) != plugs.size();
      for (JsonNode plug : plugs) {
        double kw = plug.path("maxchspeed").asDouble();
        groups.add(
            Powers.isPlausible(kw) ? PlugGroup.of(1, kw) : assumedPower(row, "").plugs(1, ""));
      }
    }
    if (groups.isEmpty() && !tag(row, "chargingdevice").isEmpty()) {
      row.assume("the list of devices cannot be read, so the stated number of plugs is used");
    } else if (!groups.isEmpty()
        && (contradicts || stated.orElse(groups.size()) != groups.size())) {
      row.assume(
          "the stated count of plugs contradicts the plugs that are listed, so the listed ones are used");
    }
    return groups;
  }

  /** One post often has several cables and serves one car: the capacity goes to the fastest. */
  private List<PlugGroup> ofSockets(Row row, OptionalInt capacity) {
    List<String> present = present(row);
    List<String> fast = present.stream().filter(socket -> !socket.matches(SLOW_SOCKETS)).toList();
    var groups = new ArrayList<PlugGroup>();
    for (String socket : fast.isEmpty() ? present : fast) {
      List<Power> powers = Powers.in(row, column(socket + ":output"));
      powers = powers.isEmpty() ? Powers.in(row, rows.columns().of(Role.POWER)) : powers;
      if (powers.isEmpty() && fast.isEmpty()) {
        row.assume("a household socket is taken to be 2.3 kW");
        powers = List.of(new Power(0, 2.3, ""));
      }
      OptionalInt count = count(row, column(socket));
      groups.addAll(share(row, count.isPresent() ? count : capacity, powers, socket));
    }
    int left = capacity.orElse(Integer.MAX_VALUE);
    int total = groups.stream().mapToInt(PlugGroup::count).sum();
    if (total > 0 && capacity.orElse(total) != total) {
      row.assume(
          "capacity and sockets differ, so the smaller number is used, fastest sockets first");
    }
    groups.sort(Comparator.comparingDouble(PlugGroup::powerKw).reversed());
    var kept = new ArrayList<PlugGroup>();
    for (PlugGroup group : groups) {
      if (left > 0) {
        kept.add(new PlugGroup(Math.min(left, group.count()), group.powerKw(), group.dc()));
        left -= group.count();
      }
    }
    return kept;
  }

  private List<String> present(Row row) {
    return sockets.stream()
        .filter(socket -> !tag(row, socket).matches("no|0"))
        .filter(socket -> !(tag(row, socket) + tag(row, socket + ":output")).isEmpty())
        .toList();
  }

  /** Shares the plugs evenly among the powers; the lowest get what is left over. */
  private List<PlugGroup> share(Row row, OptionalInt stated, List<Power> given, String type) {
    if (stated.orElse(1) == 0) {
      return List.of();
    }
    List<Power> powers = given.isEmpty() ? List.of(assumedPower(row, type)) : given;
    int counted = powers.stream().mapToInt(Power::count).sum();
    if (powers.stream().allMatch(power -> power.count() > 0) && stated.orElse(counted) == counted) {
      return powers.stream().map(power -> power.plugs(power.count(), type)).toList();
    }
    if (stated.isEmpty()) {
      row.assume("without a number of plugs, one is assumed");
    }
    if (powers.size() > 1) {
      row.assume(
          "where several powers are given, the plugs are shared evenly among them, lowest first");
    }
    int plugs = stated.orElse(powers.size());
    return IntStream.range(0, Math.min(plugs, powers.size()))
        .mapToObj(
            index ->
                powers.get(index).plugs((plugs + powers.size() - 1 - index) / powers.size(), type))
        .toList();
  }

  private Power assumedPower(Row row, String type) {
    Optional<Power> ofClass = Powers.ofClass(type, row);
    if (ofClass.isPresent()) {
      return ofClass.get();
    }
    double kw =
        statedKw.orElse(
            Powers.isDirect(type).orElse(false) ? Powers.USUAL_DC_KW : Powers.USUAL_AC_KW);
    row.assume(
        "without a power, " + Numbers.plain(kw) + " kW is assumed (--default-power sets it)");
    return new Power(0, kw, "");
  }

  /** In a map's tags, "yes" and the like stand where a number is not known. */
  private OptionalInt count(Row row, int column) {
    boolean tagged = rows.table().format().isMap() || !sockets.isEmpty();
    boolean inWords = tagged && Double.isNaN(Numbers.parse(row.value(column)));
    return inWords ? OptionalInt.empty() : row.count(column, MAX_IN_A_ROW);
  }

  private String tag(Row row, String name) {
    return row.value(column(name));
  }

  private int column(String name) {
    return columns.getOrDefault(name, Columns.NONE);
  }
}
