package org.chargeplan.files.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.files.table.Text;
import org.locationtech.proj4j.CRSFactory;

/**
 * Turns a projected coordinate system in well-known text, as OGC and ESRI write it, into the
 * parameters of PROJ. The libraries that do so in full are many times the size of all our readers.
 */
final class WktProjection {
  private static final Map<String, String> METHODS =
      Map.of(
          "transversemercator|gausskruger", "tmerc",
          "lambertconformalconic(1sp|2sp)?", "lcc",
          "albers(conicequalarea)?", "aea",
          "lambertazimuthalequalarea", "laea",
          "(double|oblique)stereographic", "sterea",
          "mercator(1sp|2sp)?", "merc",
          "cassini(soldner)?", "cass",
          "hotineobliquemercatorazimuthcenter|swissobliquecylindrical", "somerc");

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "latitudeoforigin", "lat_0",
          "latitudeofcenter", "lat_0",
          "centralmeridian", "lon_0",
          "longitudeofcenter", "lon_0",
          "standardparallel1", "lat_1",
          "standardparallel2", "lat_2",
          "scalefactor", "k_0",
          "falseeasting", "x_0",
          "falsenorthing", "y_0");

  /** ESRI's text only names a datum. These national ones lie 50 to 500 m from WGS 84. */
  private static final Map<String, Integer> DATUMS =
      Map.ofEntries(
          Map.entry("luxembourg1930|luref", 4181),
          Map.entry("osgb(19)?36|ordnancesurveyofgreatbritain1936", 4277),
          Map.entry("amersfoort", 4289),
          Map.entry("deutscheshauptdreiecksnetz", 4314),
          Map.entry("ch1903", 4149),
          Map.entry("mgi|militargeographischeinstitute?", 4312),
          Map.entry("(reseaunational)?belge1972", 4313),
          Map.entry("ntf|nouvelletriangulationfrancaise", 4275),
          Map.entry("european(datum)?1950", 4230),
          Map.entry("montemario", 4265),
          Map.entry("tm65", 4299),
          Map.entry("tm75|geodeticdatumof1965", 4300),
          Map.entry("tokyo", 4301));

  private static final double WGS_84_AXIS_M = 6_378_137;
  private static final String NUMBER = "\\s*,\\s*([-+.\\deE]+)";

  private final String wkt;

  WktProjection(String wkt) {
    this.wkt = wkt;
  }

  boolean isProjected() {
    return Pattern.compile("(?i)PROJ(CS|CRS)\\[").matcher(wkt).find();
  }

  String name() {
    return first("PROJ(?:CS|CRS)", 0).map(found -> found.group(1)).orElse("");
  }

  /** The code that the text gives for the system as a whole. */
  Optional<String> epsg() {
    return Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\"EPSG\"\\s*,\\s*\"?(\\d+)\"?\\s*]\\s*]\\s*$")
        .matcher(wkt)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .or(
            () ->
                Optional.of("3857")
                    .filter(
                        code ->
                            Text.plain(wkt)
                                .matches(".*(auxiliarysphere|pseudomercator|webmercator).*")));
  }

  /** Empty if the text holds anything that would be misread. */
  Optional<String> parameters(Consumer<String> remarks) {
    Optional<String> method =
        first("PROJECTION", 0).flatMap(found -> lookUp(METHODS, Text.plain(found.group(1))));
    List<MatchResult> units = all("UNIT", 1);
    Optional<MatchResult> ellipsoid = first("SPHEROID", 2);
    if (method.isEmpty()
        || ellipsoid.isEmpty()
        || units.size() < 2
        || !isInDegreesFromGreenwich(units.get(0))) {
      return Optional.empty();
    }
    double unitM = number(units.get(1), 2);
    var values = new TreeMap<String, Double>();
    for (MatchResult parameter : all("PARAMETER", 1)) {
      String name = Text.plain(parameter.group(1));
      String key = PARAMETERS.get(name);
      if (key != null) {
        values.put(key, number(parameter, 2) * (name.startsWith("false") ? unitM : 1));
      } else if (!(name.matches("azimuth|rectifiedgridangle") && number(parameter, 2) == 90)) {
        return Optional.empty();
      }
    }
    completeParallels(method.get(), values);
    var words =
        new ArrayList<>(
            List.of(
                "+proj=" + method.get(), "+to_meter=" + unitM, datum(ellipsoid.get(), remarks)));
    values.forEach((key, value) -> words.add("+" + key + "=" + Numbers.plain(value)));
    return Optional.of(String.join(" ", words));
  }

  private static void completeParallels(String method, Map<String, Double> values) {
    if (method.equals("lcc")) {
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
    } else if (method.equals("merc") && values.containsKey("lat_1")) {
      values.put("lat_ts", values.remove("lat_1"));
    }
  }

  private boolean isInDegreesFromGreenwich(MatchResult angleUnit) {
    return Math.abs(Math.toDegrees(number(angleUnit, 2)) - 1) < 1e-6
        && first("PRIMEM", 1).map(meridian -> number(meridian, 2)).orElse(0.0) == 0;
  }

  private String datum(MatchResult ellipsoid, Consumer<String> remarks) {
    double axisM = number(ellipsoid, 2);
    double inverseFlattening = number(ellipsoid, 3);
    String shape =
        "+a="
            + axisM
            + " +b="
            + (inverseFlattening == 0 ? axisM : axisM * (1 - 1 / inverseFlattening));
    var shift = Pattern.compile("(?i)TOWGS84\\[([^]]*)]").matcher(wkt);
    if (shift.find()) {
      return shape + " +towgs84=" + shift.group(1).replaceAll("\\s", "");
    }
    String name =
        first("DATUM", 0)
            .map(found -> Text.plain(found.group(1).replaceFirst("^D_", "")))
            .orElse("");
    Optional<Integer> code = lookUp(DATUMS, name);
    if (code.isPresent()) {
      return Stream.of(new CRSFactory().createFromName("EPSG:" + code.get()).getParameters())
          .filter(word -> !word.startsWith("+proj"))
          .collect(Collectors.joining(" "));
    }
    if (axisM != WGS_84_AXIS_M) {
      remarks.accept(
          "the file does not say how its datum lies against WGS 84, so positions may be off by 100 m or more; --epsg settles it");
    }
    return shape;
  }

  /** The elements with this keyword: each with its name as group 1, and so many numbers after. */
  private List<MatchResult> all(String keyword, int numbers) {
    return Pattern.compile("(?i)\\b" + keyword + "\\[\\s*\"([^\"]*)\"" + NUMBER.repeat(numbers))
        .matcher(wkt)
        .results()
        .toList();
  }

  private Optional<MatchResult> first(String keyword, int numbers) {
    return all(keyword, numbers).stream().findFirst();
  }

  private static double number(MatchResult element, int group) {
    return Double.parseDouble(element.group(group));
  }

  private static <T> Optional<T> lookUp(Map<String, T> byPattern, String name) {
    return byPattern.entrySet().stream()
        .filter(entry -> name.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
