package org.chargeplan.files.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row of a table, as text.
 *
 * @param number counted from 1, as a spreadsheet or an editor shows it
 * @param shape that of a map's feature, in the file's own coordinates
 */
public record Line(long number, List<String> cells, @Nullable Geometry shape) {
  public Line(long number, List<String> cells) {
    this(number, cells, null);
  }

  public boolean hasShape() {
    return shape != null && !shape.isEmpty();
  }

  /** The trimmed cell; empty if the row has none there. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? Text.trim(cells.get(column)) : "";
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public List<String> trimmed() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }
}
