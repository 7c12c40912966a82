package org.chargeplan.files.download;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.LatLon;

/** What a new study is about: a whole extract, or the part of one around a point. */
public record RegionChoice(Extract extract, Optional<Circle> circle) {
  /** A city with its suburbs. */
  public static final double USUAL_RADIUS_KM = 20;

  /** The part of an extract that is kept. */
  public record Circle(LatLon centre, double radiusKm) {
    private static final int MOST_KM = 100;

    public Circle {
      if (!(Math.abs(centre.lat()) <= 90 && Math.abs(centre.lon()) <= 180)) {
        throw new InputException(
            "The point is not on the earth",
            "Give latitude and longitude in degrees, as in 52.52,13.40");
      }
      if (!(radiusKm >= 1 && radiusKm <= MOST_KM)) {
        throw new InputException("The radius is out of range", "Give 1 to " + MOST_KM + " km");
      }
    }

    boolean contains(double lat, double lon) {
      return Math.abs(lat - centre.lat()) * LatLon.KM_PER_DEGREE <= radiusKm
          && centre.kmTo(new LatLon(lat, lon)) <= radiusKm;
    }
  }

  public static RegionChoice whole(Extract extract) {
    return new RegionChoice(extract, Optional.empty());
  }

  public static RegionChoice around(Extract extract, LatLon centre, double radiusKm) {
    return new RegionChoice(extract, Optional.of(new Circle(centre, radiusKm)));
  }

  /** A title for the study. */
  public String name() {
    return extract.name()
        + circle.map(part -> format(", %3$.0f km around %1$.3f, %2$.3f", part)).orElse("");
  }

  /** Present if the circle reaches over the extract's edge, beyond which there are no roads. */
  public Optional<String> warning() {
    return circle
        .filter(
            part ->
                IntStream.range(0, 36)
                    .mapToDouble(step -> Math.toRadians(10.0 * step))
                    .mapToObj(
                        angle ->
                            part.centre.moved(
                                part.radiusKm * Math.sin(angle), part.radiusKm * Math.cos(angle)))
                    .anyMatch(edge -> !extract.contains(edge)))
        .map(
            part ->
                "The area reaches beyond "
                    + extract.name()
                    + ". Only the roads within it are included.");
  }

  /** The road file that it gives. */
  public Region.Item item() {
    String fileName = fileStem() + (circle.isPresent() ? ".osm.gz" : ".osm.pbf");
    return new Region.Item(DataKind.ROADS, extract.address(), fileName, Extract.CREDIT);
  }

  /** The name of its folder and files, which an id from the network cannot lead out of. */
  String fileStem() {
    return extract.id().replaceAll("[^A-Za-z0-9]+", "-")
        + circle.map(part -> format("_%.3f_%.3f_%.0fkm", part)).orElse("");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  private static String format(String format, Circle part) {
    return String.format(Locale.ROOT, format, part.centre.lat(), part.centre.lon(), part.radiusKm);
  }
}
