package org.chargeplan.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.function.IOFunction;
import org.chargeplan.scenario.DataSource;

/**
 * The one that is read among a workbook's sheets or a map file's layers.
 *
 * @param remarks say so if others fit as well
 */
record Layers(String chosen, List<String> names, List<String> remarks) {
  /** Outweighs any number of known columns. */
  static final int FITTING_NAME = 200;

  /** The one that the planner names, or else the first of those with the highest score. */
  static Layers choose(
      DataSource source, List<String> names, String noun, IOFunction<String, Integer> score)
      throws IOException {
    Optional<String> asked = ReadOption.SHEET.in(source);
    var byScore = new TreeMap<Integer, List<String>>();
    for (String name : names) {
      if (asked.isEmpty() || Text.trim(name).equalsIgnoreCase(asked.get())) {
        byScore
            .computeIfAbsent(asked.isEmpty() ? score.apply(name) : 0, any -> new ArrayList<>())
            .add(name);
      }
    }
    if (byScore.isEmpty()) {
      throw ReadOption.SHEET.refusal(
          source, "one of " + String.join(", ", names.stream().map(Text::brief).toList()));
    }
    List<String> fitting = byScore.lastEntry().getValue();
    String doubt =
        fitting.size()
            + " "
            + noun
            + " fit, and only "
            + Text.quoted(fitting.get(0))
            + " was read; choose another with --sheet";
    return new Layers(fitting.get(0), names, fitting.size() > 1 ? List.of(doubt) : List.of());
  }

  Map<ReadOption, String> detected() {
    return names.isEmpty() ? Map.of() : Map.of(ReadOption.SHEET, chosen);
  }

  /** Among a map's layers, which all have positions, a doubt remains unless a name settles it. */
  static Layers ofMap(DataSource source, List<String> names, HeaderRule rule) throws IOException {
    return choose(source, names, "layers", name -> rule.isNamed(name) ? FITTING_NAME : 0);
  }
}
