package org.chargeplan.files.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chargeplan.platform.InputException;

/** Reads JSON as programs and people write it, within the limits. */
public final class Json {
  private static final ObjectMapper MAPPER = mapper(Limits.JSON_TOKENS);

  /** For files that are never held as a whole. */
  private static final ObjectMapper STREAMING = mapper(-1);

  private Json() {}

  /** The one object that a file holds, in which no key may stand twice; empty if it is no JSON. */
  public static Optional<JsonNode> readObject(FileContent content) {
    try {
      Charset charset = Encodings.detect(content, Limits.DOCUMENT_BYTES);
      if (!Text.trim(new String(content.head(), charset)).matches("(?s)(\\{|//|/\\*).*")) {
        return Optional.empty();
      }
      List<JsonNode> values = read(content, charset);
      return values.stream().filter(value -> values.size() == 1 && value.isObject()).findFirst();
    } catch (IOException failure) {
      throw FileContent.unreadable(content.file(), failure);
    }
  }

  /** The values in a cell, one after the other; empty if it is no JSON. */
  public static List<JsonNode> inCell(String text) {
    try {
      return values(new StringReader(text), false);
    } catch (IOException malformed) {
      return List.of();
    }
  }

  static JsonParser parser(Reader text) throws IOException {
    return STREAMING.createParser(text);
  }

  /** The value that begins at the parser's token. */
  static JsonNode value(JsonParser parser) throws IOException {
    return STREAMING.readTree(parser);
  }

  static InputException broken(Path file, JsonProcessingException failure) {
    if (failure instanceof StreamConstraintsException) {
      return InputException.in(
              file,
              "its JSON is beyond the limits on size or depth",
              "Keep only the area that you study, or simplify its shapes")
          .from(failure);
    }
    JsonLocation place = failure.getLocation();
    String cause = failure.getOriginalMessage().split(" \\(|: |\n", 2)[0];
    return InputException.at(
            file,
            place == null ? 1 : place.getLineNr(),
            "the JSON is broken"
                + (place == null ? "" : " at character " + place.getColumnNr())
                + " ("
                + Text.brief(cause)
                + ")",
            "Correct it there, or save or download the file again")
        .from(failure);
  }

  private static List<JsonNode> read(FileContent content, Charset charset) throws IOException {
    try (Reader text = Encodings.reader(content.open(Limits.DOCUMENT_BYTES), charset)) {
      return values(text, true);
    } catch (JsonProcessingException failure) {
      throw broken(content.file(), failure);
    }
  }

  private static ObjectMapper mapper(long mostTokens) {
    return new ObjectMapper(
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(64)
                    .maxTokenCount(mostTokens)
                    .build())
            .build());
  }

  private static List<JsonNode> values(Reader text, boolean uniqueKeys) throws IOException {
    try (JsonParser parser = MAPPER.createParser(text)) {
      parser.configure(JsonParser.Feature.STRICT_DUPLICATE_DETECTION, uniqueKeys);
      MappingIterator<JsonNode> values = MAPPER.readValues(parser, JsonNode.class);
      return values.readAll();
    }
  }
}
