package org.chargeplan.report.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
  private static final int TABLE_WIDTH = 120;
  private static final int NARROWEST_TEXT = 26;
  private static final char UNBROKEN = '\u00a0';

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
    List<String> headings =
        table.headings().stream().map(PlainText::oneLine).map(PlainText::unitWhole).toList();
    int[] widths = new int[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      int at = column;
      int cells = longest(rows.stream().map(row -> row.get(at)));
      // A long heading is folded rather than let it widen the column.
      widths[at] =
          Math.max(cells, longest(WordUtils.wrap(headings.get(at), Math.max(10, cells)).lines()));
    }
    List<Boolean> numeric = IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
    narrow(widths, numeric);
    var all = new ArrayList<>(folded(headings, widths, true));
    all.add(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    rows.forEach(row -> all.addAll(folded(row, widths, false)));
    var lines = new ArrayList<>(List.of(oneLine(table.title())));
    all.forEach(row -> lines.add(padded(row, widths, numeric).replace(UNBROKEN, ' ')));
    lines.addAll(wrapped(table.note()));
    return lines;
  }

  /** Keeps a heading's unit on one line. */
  private static String unitWhole(String heading) {
    int unit = heading.endsWith(")") ? Math.max(0, heading.lastIndexOf('(')) : heading.length();
    return heading.substring(0, unit) + heading.substring(unit).replace(' ', UNBROKEN);
  }

  private static int longest(Stream<String> texts) {
    return texts.mapToInt(String::length).max().orElse(0);
  }

  /** Takes what a table is too wide from its widest columns of text. */
  private static void narrow(int[] widths, List<Boolean> numeric) {
    for (int excess = IntStream.of(widths).sum() + 2 * widths.length - TABLE_WIDTH;
        excess > 0;
        excess--) {
      IntStream.range(0, widths.length)
          .boxed()
          .filter(column -> !numeric.get(column) && widths[column] > NARROWEST_TEXT)
          .max(Comparator.comparingInt(column -> widths[column]))
          .ifPresent(column -> widths[column]--);
    }
  }

  /** One row as several lines, its cells ending on the last or starting on the first. */
  private static List<List<String>> folded(List<String> row, int[] widths, boolean toBottom) {
    List<List<String>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(at -> WordUtils.wrap(row.get(at), widths[at], "\n", true).lines().toList())
            .toList();
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    var lines = new ArrayList<List<String>>();
    for (int line = 0; line < height; line++) {
      var parts = new ArrayList<String>();
      for (List<String> cell : cells) {
        int at = toBottom ? line - (height - cell.size()) : line;
        parts.add(at >= 0 && at < cell.size() ? cell.get(at) : "");
      }
      lines.add(parts);
    }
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
