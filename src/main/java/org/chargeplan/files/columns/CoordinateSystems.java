package org.chargeplan.files.columns;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.files.table.Table;
import org.chargeplan.files.table.Text;
import org.chargeplan.platform.InputException;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;

/** Finds the system of a table's coordinates: as the planner says, or else as the file does. */
final class CoordinateSystems {
  private CoordinateSystems() {}

  /** Empty for a system in degrees, such as ETRS89, which is WGS 84 to within a metre or so. */
  static Optional<CoordinateTransform> toDegrees(Table table, Consumer<String> remarks) {
    Path file = table.source().file();
    Optional<String> stated = ReadOption.EPSG.in(table.source());
    var described = new WktProjection(table.wkt());
    Optional<String> code =
        stated
            .or(() -> Optional.ofNullable(table.detected().get(ReadOption.EPSG)))
            .or(described::epsg);
    Optional<CoordinateReferenceSystem> system = code.flatMap(CoordinateSystems::ofCode);
    if (system.isEmpty() && stated.isEmpty() && !table.wkt().isEmpty()) {
      // A code may be newer than our list of them, while its description is all that is needed.
      if (!described.isProjected()) {
        return Optional.empty();
      }
      system = Optional.of(ofDescription(described, file, remarks));
    }
    if (system.isEmpty() && code.isPresent()) {
      throw unknown(file, "the EPSG code " + Text.quoted(code.get()));
    }
    return system
        .filter(found -> !found.isGeographic())
        .map(
            found ->
                new CoordinateTransformFactory()
                    .createTransform(found, new CRSFactory().createFromName("EPSG:4326")));
  }

  private static Optional<CoordinateReferenceSystem> ofCode(String code) {
    try {
      return Optional.of(
          new CRSFactory().createFromName("EPSG:" + code.replaceFirst("(?i)^EPSG:?\\h?", "")));
    } catch (Proj4jException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  private static CoordinateReferenceSystem ofDescription(
      WktProjection described, Path file, Consumer<String> remarks) {
    InputException refusal =
        unknown(file, "its coordinate system " + Text.quoted(described.name()));
    try {
      return new CRSFactory()
          .createFromParameters(
              Text.brief(described.name()),
              described.parameters(remarks).orElseThrow(() -> refusal));
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException failure) {
      throw refusal.from(failure);
    }
  }

  private static InputException unknown(Path file, String system) {
    return InputException.in(
        file,
        system + " is not known",
        "Give --epsg with the code that your GIS shows, such as 2169");
  }
}
