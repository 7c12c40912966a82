package org.chargeplan.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Rows under headings, which carry the units.
 *
 * @param note how to read it; may be empty
 * @param cards what a page shows in place of the rows; mostly none
 */
public record ReportTable(
    String title, List<String> headings, List<List<Cell>> rows, String note, List<Card> cards)
    implements Block {
  private static final List<String> INTERVAL_PARTS = List.of("", ", 95 % low", ", 95 % high");

  /** Starts a table with one row for each item. */
  public static <T> Builder<T> of(String title, List<T> items) {
    return new Builder<>(title, items);
  }

  /** Whether the column should be aligned as numbers are. */
  public boolean isNumeric(int column) {
    return width(column) > 0;
  }

  /** The same with a last column that holds one cell in every row. */
  public ReportTable withColumn(String heading, Cell cell) {
    return new ReportTable(
        title,
        Stream.concat(headings.stream(), Stream.of(heading)).toList(),
        rows.stream().map(row -> Stream.concat(row.stream(), Stream.of(cell)).toList()).toList(),
        note,
        cards);
  }

  public ReportTable withCards(List<Card> shown) {
    return new ReportTable(title, headings, rows, note, List.copyOf(shown));
  }

  /** The same with each interval spread over three columns, for spreadsheets. */
  public ReportTable flat() {
    var flatHeadings = new ArrayList<String>();
    List<List<Cell>> flatRows =
        Stream.<List<Cell>>generate(ArrayList::new).limit(rows.size()).toList();
    for (int column = 0; column < headings.size(); column++) {
      int parts = Math.max(1, width(column));
      for (int part = 0; part < parts; part++) {
        flatHeadings.add(headings.get(column) + INTERVAL_PARTS.get(part));
        for (int row = 0; row < rows.size(); row++) {
          Cell cell = rows.get(row).get(column);
          Cell text = part == 0 ? cell : Cell.EMPTY;
          flatRows
              .get(row)
              .add(part < cell.numbers().size() ? Cell.brief(cell.numbers().get(part)) : text);
        }
      }
    }
    return new ReportTable(title, flatHeadings, flatRows, note, List.of());
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).numbers().size()).max().orElse(0);
  }

  /** Collects the columns of a table. */
  public static final class Builder<T> {
    private final String title;
    private final List<T> items;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<T, Cell>> columns = new ArrayList<>();

    private Builder(String title, List<T> items) {
      this.title = title;
      this.items = items;
    }

    public Builder<T> column(String heading, Function<T, Cell> cell) {
      headings.add(heading);
      columns.add(cell);
      return this;
    }

    public Builder<T> text(String heading, Function<T, String> text) {
      return column(heading, item -> Cell.of(text.apply(item)));
    }

    public Builder<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
      return column(heading, item -> Cell.of(value.applyAsDouble(item), decimals));
    }

    public ReportTable build() {
      return build("");
    }

    public ReportTable build(String note) {
      List<List<Cell>> rows =
          items.stream()
              .map(item -> columns.stream().map(column -> column.apply(item)).toList())
              .toList();
      return new ReportTable(title, List.copyOf(headings), rows, note, List.of());
    }
  }
}
