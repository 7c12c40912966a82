package org.chargeplan.files.download;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.files.table.Json;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;

/** Reads and checks one file of the catalogue. */
final class CatalogueFile {
  private static final String REMEDY = "Correct it after the example in maps/catalogue.json";
  private static final String INDEX = "region_index";
  private static final int USUAL_MAX_ZOOM = 19;
  private static final int DEEPEST_ZOOM = 24;

  /** Ids and file names become paths, so they may not lead out of the download folder. */
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*");

  private final Path file;

  private CatalogueFile(Path file) {
    this.file = file;
  }

  static Catalogue read(Path file) {
    return read(FileContent.of(DataSource.of(file)));
  }

  static Catalogue read(FileContent content) {
    var reader = new CatalogueFile(content.file());
    return reader.catalogue(
        Json.readObject(content).orElseThrow(() -> reader.wrong("this is not one JSON object")));
  }

  private Catalogue catalogue(JsonNode root) {
    if (!root.has("regions") && !root.has("tiles") && !root.has(INDEX)) {
      throw wrong("it lists neither \"regions\" nor \"tiles\"");
    }
    return new Catalogue(
        list(root, "regions").map(this::region).toList(),
        list(root, "tiles").map(this::tileSource).toList(),
        root.has(INDEX) ? Optional.of(address(text(root, INDEX))) : Optional.empty());
  }

  private Stream<JsonNode> list(JsonNode root, String key) {
    if (root.has(key) && !root.get(key).isArray()) {
      throw wrong("\"" + key + "\" is not a list in square brackets");
    }
    return root.path(key).valueStream();
  }

  private Region region(JsonNode entry) {
    String id = plainName(entry, "id");
    List<Region.Item> items =
        entry
            .path("files")
            .propertyStream()
            .map(each -> item(each.getKey(), each.getValue()))
            .toList();
    if (items.isEmpty()) {
      throw wrong("the region " + id + " has no \"files\"");
    }
    return new Region(id, entry.path("name").asText(id), items);
  }

  private Region.Item item(String key, JsonNode entry) {
    String keys =
        Arrays.stream(DataKind.values()).map(DataKind::key).collect(Collectors.joining(", "));
    DataKind kind =
        Arrays.stream(DataKind.values())
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow(() -> wrong("\"" + key + "\" is none of " + keys));
    return new Region.Item(
        kind,
        address(text(entry, "url")),
        plainName(entry, "file"),
        entry.path("credit").asText(""));
  }

  private TileSource tileSource(JsonNode entry) {
    var source =
        new TileSource(
            text(entry, "name"),
            text(entry, "url"),
            text(entry, "attribution"),
            entry.path("max_zoom").asInt(USUAL_MAX_ZOOM));
    if (!Stream.of("{z}", "{x}", "{y}").allMatch(source.urlTemplate()::contains)) {
      throw wrong("the \"url\" of " + source.name() + " lacks {z}, {x} or {y}");
    }
    if (source.maxZoom() < 1 || source.maxZoom() > DEEPEST_ZOOM) {
      throw wrong("the \"max_zoom\" of " + source.name() + " is not from 1 to " + DEEPEST_ZOOM);
    }
    address(source.url(0, 0, 0));
    return source;
  }

  private URI address(String text) {
    String complaint = "\"" + text + "\" is not an http or https address";
    try {
      var address = new URI(text);
      if (!Network.isWebAddress(address)) {
        throw wrong(complaint);
      }
      return address;
    } catch (URISyntaxException failure) {
      throw wrong(complaint).from(failure);
    }
  }

  private String plainName(JsonNode entry, String key) {
    String name = text(entry, key);
    if (!PLAIN_NAME.matcher(name).matches()) {
      throw wrong(
          "the " + key + " \"" + name + "\" may hold only letters, digits, spaces and . _ -");
    }
    return name;
  }

  private String text(JsonNode entry, String key) {
    String text = entry.path(key).asText("").strip();
    if (text.isEmpty()) {
      throw wrong("an entry has no \"" + key + "\"");
    }
    return text;
  }

  private InputException wrong(String cause) {
    return InputException.in(file, cause, REMEDY);
  }
}
