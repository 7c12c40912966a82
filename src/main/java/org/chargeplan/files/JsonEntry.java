package org.chargeplan.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.chargeplan.files.columns.Numbers;
import org.chargeplan.files.table.Text;
import org.chargeplan.platform.InputException;

/** A value in a scenario file that knows where it stands, so that its faults can be named. */
record JsonEntry(Path file, String path, JsonNode json) {
  JsonEntry get(String key) {
    return new JsonEntry(file, path.isEmpty() ? key : path + "." + key, json.path(key));
  }

  boolean isPresent() {
    return !json.isMissingNode() && !json.isNull();
  }

  /** The members of an object, in order; none if it is absent. */
  Map<String, JsonEntry> members() {
    if (isPresent() && !json.isObject()) {
      throw mustBe("an object in { }");
    }
    var members = new LinkedHashMap<String, JsonEntry>();
    json.fieldNames().forEachRemaining(key -> members.put(key, get(key)));
    return members;
  }

  /** The items of a list; none if it is absent. */
  List<JsonEntry> items() {
    if (isPresent() && !json.isArray()) {
      throw mustBe("a list in [ ]");
    }
    return IntStream.range(0, json.size())
        .mapToObj(index -> new JsonEntry(file, path + "[" + index + "]", json.path(index)))
        .toList();
  }

  /** Refuses any other key, since a misspelt one would silently change a result. */
  void allow(String... keys) {
    List<String> known = List.of(keys);
    for (String key : members().keySet()) {
      if (!known.contains(key)) {
        var distance = LevenshteinDistance.getDefaultInstance();
        String nearest =
            Collections.min(
                known, Comparator.comparing(each -> distance.apply(each, Text.brief(key))));
        throw InputException.in(
            file,
            "the key " + Text.quoted(get(key).path()) + " is unknown",
            "Did you mean \"" + nearest + "\"?");
      }
    }
  }

  String text() {
    if (!isPresent() || !json.isValueNode()) {
      throw mustBe("a text or a number");
    }
    return json.asText();
  }

  String textOr(String absent) {
    return isPresent() ? text() : absent;
  }

  double number(double min, double max) {
    double value = json.asDouble(Double.NaN);
    if (json.isBoolean() || !isPresent() || !(value >= min && value <= max)) {
      throw mustBe("a number from " + Numbers.plain(min) + " to " + Numbers.plain(max));
    }
    return value;
  }

  int whole(int min, int max) {
    double value = number(min, max);
    if (value % 1 != 0) {
      throw mustBe("a whole number");
    }
    return (int) value;
  }

  OptionalInt optionalWhole(int min, int max) {
    return isPresent() ? OptionalInt.of(whole(min, max)) : OptionalInt.empty();
  }

  OptionalDouble optionalNumber(double min, double max) {
    return isPresent() ? OptionalDouble.of(number(min, max)) : OptionalDouble.empty();
  }

  InputException mustBe(String expected) {
    String found = isPresent() ? "is " + Text.brief(json.toString()) : "is missing";
    return InputException.in(file, Text.quoted(path) + " " + found, "Make it " + expected);
  }
}
