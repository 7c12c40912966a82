package org.chargeplan.files.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Streams;
import org.jspecify.annotations.Nullable;

/**
 * The records of a JSON file, one at a time, so that a country's register need not fit in memory.
 * They may be a list, a list inside an object, or one a line.
 */
final class JsonRecords implements Closeable {
  /** What GeoJSON, OCPI, the AFDC and data portals call their list. */
  private static final Set<String> LISTS =
      Set.of("features", "data", "locations", "fuel_stations", "results");

  private final Path file;
  private final JsonParser parser;
  private long bytesRead;
  private long bytesAtRecord;
  private boolean inList;
  private boolean hadList;
  private @Nullable ObjectNode envelope;
  private JsonNode crs = MissingNode.getInstance();

  JsonRecords(FileContent content, Charset charset) throws IOException {
    file = content.file();
    parser =
        Json.parser(
            Encodings.reader(
                Streams.counted(content.open(Limits.JSON_BYTES), this::count), charset));
  }

  /** Null after the last. */
  @Nullable JsonNode next() throws IOException {
    bytesAtRecord = bytesRead;
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonNode record = step(token);
        if (record != null) {
          return record;
        }
      }
      return null;
    } catch (JsonProcessingException failure) {
      throw Json.broken(file, failure);
    }
  }

  /** The member of that name in the object around the records, once they have been read. */
  JsonNode crs() {
    return crs;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private @Nullable JsonNode step(JsonToken token) throws IOException {
    ObjectNode open = envelope;
    if (inList) {
      inList = token != JsonToken.END_ARRAY;
      return inList ? Json.value(parser) : null;
    }
    if (open == null) {
      inList = token == JsonToken.START_ARRAY;
      hadList = false;
      envelope = token == JsonToken.START_OBJECT ? JsonNodeFactory.instance.objectNode() : null;
      if (!inList && envelope == null) {
        throw noList();
      }
    } else if (token == JsonToken.END_OBJECT) {
      envelope = null;
      return closed(open);
    } else {
      String name = parser.currentName();
      inList = parser.nextToken() == JsonToken.START_ARRAY && !hadList && LISTS.contains(name);
      hadList |= inList;
      if (!inList) {
        open.set(name, Json.value(parser));
      }
    }
    return null;
  }

  /** An object without a list may be a single record. */
  private @Nullable JsonNode closed(ObjectNode object) {
    crs = object.has("crs") ? object.path("crs") : crs;
    if (hadList) {
      return null;
    }
    JsonNode record = object.path("data").has("coordinates") ? object.path("data") : object;
    if (!record.has("geometry") && !record.path("coordinates").isObject()) {
      throw noList();
    }
    return record;
  }

  private InputException noList() {
    return InputException.in(
        file,
        "this JSON is not GeoJSON: it has no list of features",
        "Export the layer as a GeoJSON FeatureCollection");
  }

  private void count(long bytes) {
    bytesRead = bytes;
    if (bytes - bytesAtRecord > Limits.RECORD_BYTES) {
      throw Limits.exceeded(file, Limits.RECORD_BYTES >> 20, "MB for one feature");
    }
  }
}
