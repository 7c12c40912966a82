package org.chargeplan.files.table;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.chargeplan.files.table.FeatureGrid.Feature;

/** Gathers the features of a file whose columns are known only once all of it has been read. */
final class Features {
  private final Path file;
  private final Set<String> columns = new LinkedHashSet<>();
  private final Queue<Feature> features = new ArrayDeque<>();

  Features(Path file) {
    this.file = file;
  }

  void add(Map<String, String> properties, Outline outline) {
    columns.addAll(properties.keySet());
    features.add(new Feature(name -> properties.getOrDefault(name, ""), outline));
    if (features.size() > Limits.FEATURES) {
      throw Limits.exceeded(file, Limits.FEATURES, "features");
    }
    if (columns.size() > Limits.COLUMNS) {
      throw Limits.exceeded(file, Limits.COLUMNS, "different properties");
    }
  }

  boolean isEmpty() {
    return features.isEmpty();
  }

  Opened opened(Map<ReadOption, String> detected, List<String> remarks) {
    return new Opened(
        new FeatureGrid(FeatureGrid.header(columns), features::poll), detected, List.of(), remarks);
  }
}
