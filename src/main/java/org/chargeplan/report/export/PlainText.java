package org.chargeplan.report.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.ReportTable;

/** Documents and tables for a terminal. Pictures and background sections are left out. */
public final class PlainText {
  private static final int WIDTH = 100;

  private PlainText() {}

  public static List<String> lines(Document document) {
    var lines = new ArrayList<>(wrapped(document.lead() + "."));
    for (Document.Section section : document.sections()) {
      for (Block block : section.background() ? List.<Block>of() : section.blocks()) {
        List<String> more = lines(block);
        if (!more.isEmpty()) {
          lines.add("");
          lines.addAll(more);
        }
      }
    }
    return lines;
  }

  private static List<String> lines(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      return wrapped(paragraph.text());
    }
    if (block instanceof Block.KeyFigures keys) {
      return keys.figures().stream()
          .map(
              key ->
                  "  "
                      + oneLine(
                          key.value()
                              + " "
                              + key.label()
                              + (key.change().isEmpty() ? "" : " (" + key.change() + ")")))
          .toList();
    }
    if (block instanceof Block.Bullets bullets) {
      return bullets.items().stream().flatMap(item -> hanging(item)).toList();
    }
    return block instanceof ReportTable table ? table(table) : List.of();
  }

  private static Stream<String> hanging(String item) {
    return ("- " + String.join("\n  ", wrapped(item))).lines();
  }

  private static List<String> table(ReportTable table) {
    List<List<String>> rows =
        table.rows().stream()
            .map(row -> row.stream().map(Cell::text).map(PlainText::oneLine).toList())
            .toList();
    int[] widths = new int[table.headings().size()];
    var headings = new ArrayList<List<String>>();
    for (int column = 0; column < widths.length; column++) {
      int at = column;
      int cells = rows.stream().mapToInt(row -> row.get(at).length()).max().orElse(0);
      // A long heading is folded rather than let it widen the column.
      List<String> heading =
          WordUtils.wrap(oneLine(table.headings().get(at)), Math.max(10, cells)).lines().toList();
      headings.add(heading);
      widths[at] = Math.max(cells, heading.stream().mapToInt(String::length).max().orElse(0));
    }
    var all = new ArrayList<List<String>>();
    for (int up = headings.stream().mapToInt(List::size).max().orElse(0); up > 0; up--) {
      int fromEnd = up;
      all.add(
          headings.stream()
              .map(each -> each.size() < fromEnd ? "" : each.get(each.size() - fromEnd))
              .toList());
    }
    all.add(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    all.addAll(rows);
    List<Boolean> numeric = IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
    var lines = new ArrayList<>(List.of(oneLine(table.title())));
    all.forEach(row -> lines.add(padded(row, widths, numeric)));
    lines.addAll(wrapped(table.note()));
    return lines;
  }

  private static String padded(List<String> row, int[] widths, List<Boolean> numeric) {
    var line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String text = row.get(column);
      String gap = " ".repeat(widths[column] - text.length());
      line.append("  ").append(numeric.get(column) ? gap + text : text + gap);
    }
    return line.toString().stripTrailing();
  }

  private static List<String> wrapped(String text) {
    return WordUtils.wrap(oneLine(text), WIDTH, "\n", false, " (?!%)").lines().toList();
  }

  /** Line ends in a name could forge a row, and direction marks reorder one. */
  private static String oneLine(String text) {
    return SafeText.printable(text)
        .replaceAll("[\\t\\r\\n\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", " ");
  }
}
