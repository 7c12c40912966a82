package org.chargeplan.files.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. Dates and times come out in ISO 8601. */
final class SheetGrid implements Grid {
  /** Excel shows 15 digits; the rest of what it stores is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final double LAST_SERIAL = 2_958_465;
  private static final double MS_PER_DAY = 86_400_000;

  private final Path file;
  private final Iterator<Row> rows;
  private final LocalDateTime dayZero;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long cells;

  @SuppressWarnings("StreamResourceLeak") // The workbook is in memory.
  private SheetGrid(Path file, ReadableWorkbook workbook, Sheet sheet) throws IOException {
    this.file = file;
    rows = sheet.openStream().iterator();
    dayZero =
        workbook.isDate1904()
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  static Opened open(FileContent content, HeaderRule rule) throws IOException {
    ReadableWorkbook workbook = Workbooks.open(content);
    List<Sheet> sheets = workbook.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    Function<String, Sheet> named = name -> sheets.get(names.indexOf(name));
    Layers layers =
        Layers.choose(
            content.source(),
            names,
            "sheets",
            name -> score(content.file(), workbook, named.apply(name), rule));
    return new Opened(
        new SheetGrid(content.file(), workbook, named.apply(layers.chosen())),
        layers.detected(),
        names,
        layers.remarks());
  }

  @Override
  public @Nullable Line next() {
    if (!rows.hasNext()) {
      return null;
    }
    Row row = rows.next();
    cells += row.getCellCount();
    if (cells > Limits.CELLS) {
      throw Limits.exceeded(file, Limits.CELLS, "cells, empty ones included");
    }
    return new Line(row.getRowNum(), row.stream().limit(Limits.COLUMNS).map(this::text).toList());
  }

  /** A fitting name counts most, then being visible, then the columns. */
  private static int score(Path file, ReadableWorkbook workbook, Sheet sheet, HeaderRule rule)
      throws IOException {
    List<Line> top = Headers.firstRows(new SheetGrid(file, workbook, sheet), Headers.SEARCHED_ROWS);
    int score = top.isEmpty() ? -1 : Headers.score(top, rule);
    if (score >= 2) {
      score += rule.isNamed(sheet.getName()) ? Layers.FITTING_NAME : 0;
      score += sheet.getVisibility() == SheetVisibility.VISIBLE ? Layers.FITTING_NAME / 2 : 0;
    }
    return score;
  }

  private String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      return cell == null ? "" : Objects.requireNonNullElse(cell.getRawValue(), "");
    }
    if (!(value instanceof BigDecimal number)) {
      return value.toString();
    }
    if (Math.abs(number.scale()) > 400) {
      return number.toString();
    }
    double serial = number.doubleValue();
    if (serial < 0 || serial > LAST_SERIAL || !isDate(cell)) {
      return number.round(SHOWN).stripTrailingZeros().toPlainString();
    }
    long sinceZeroMs = Math.round(serial * MS_PER_DAY);
    LocalDateTime moment = dayZero.plus(sinceZeroMs, ChronoUnit.MILLIS);
    if (serial >= 2) {
      return moment.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
    // No date, but a time such as 25:10.
    String clock = moment.format(DateTimeFormatter.ISO_LOCAL_TIME);
    return sinceZeroMs < MS_PER_DAY ? clock : sinceZeroMs / 3_600_000 + clock.substring(2);
  }

  private boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((builtIn >= 14 && builtIn <= 22) || (builtIn >= 45 && builtIn <= 47)) {
      return true;
    }
    return dateFormats.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
        format ->
            Text.brief(format)
                .replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.", "")
                .matches("(?i)[^#?]*(yy|d|h|:mm)[^#?]*"));
  }
}
