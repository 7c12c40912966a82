package org.chargeplan.report.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as CSV and XLSX. Numbers are written unrounded, and text is never a formula. */
final class TableWriter {
  /** Enough for a position to the millimetre. */
  private static final int DECIMALS = 8;

  private static final int MOST_CELL_CHARS = 32_767;
  private static final int WIDEST_COLUMN_CHARS = 50;

  private TableWriter() {}

  /** UTF-8 with commas. The caller flushes it. */
  static CsvWriter csvWriter(OutputStream out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
  }

  static void csv(ReportTable table, OutputStream out) throws IOException {
    ReportTable flat = table.flat();
    CsvWriter csv = csvWriter(out);
    csv.writeRecord(flat.headings().stream().map(SafeText::notFormula).toList());
    for (List<Cell> row : flat.rows()) {
      csv.writeRecord(row.stream().map(TableWriter::field).toList());
    }
    csv.flush();
  }

  /**
   * With a byte-order mark, without which Excel garbles accents, and any notice in a last column.
   */
  static void csvForSpreadsheets(ReportTable table, String notice, OutputStream out)
      throws IOException {
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    csv(notice.isEmpty() ? table : table.withColumn("Note", Cell.of(notice)), out);
  }

  /** A sheet for each table, and a last one for the notes, if there are any. */
  static void xlsx(List<ReportTable> tables, List<String> notes, OutputStream out)
      throws IOException {
    var book = new Workbook(out, "ChargePlan", null);
    var allNotes = new ArrayList<>(notes);
    for (ReportTable table : tables) {
      sheet(book, table.flat());
      allNotes.add(table.note().isEmpty() ? "" : table.title() + ": " + table.note());
    }
    allNotes.removeIf(String::isEmpty);
    if (!allNotes.isEmpty()) {
      sheet(book, ReportTable.of("Notes", allNotes).text("Note", note -> note).build());
    }
    book.finish();
  }

  private static void sheet(Workbook book, ReportTable table) {
    Worksheet sheet = book.newWorksheet(table.title());
    sheet.freezePane(0, 1);
    for (int column = 0; column < table.headings().size(); column++) {
      String heading = table.headings().get(column);
      int chars = heading.length();
      sheet.value(0, column, cellText(heading));
      sheet.style(0, column).bold().set();
      for (int row = 0; row < table.rows().size(); row++) {
        Cell cell = table.rows().get(row).get(column);
        chars = Math.max(chars, cell.text().length());
        if (!cell.numbers().isEmpty()) {
          sheet.value(row + 1, column, cell.numbers().get(0));
        } else if (!cell.text().isEmpty()) {
          sheet.value(row + 1, column, cellText(cell.text()));
          // As text, so that editing the cell does not turn it into a formula either.
          sheet.style(row + 1, column).format("@").set();
        }
      }
      sheet.width(column, Math.min(WIDEST_COLUMN_CHARS, chars + 3));
    }
  }

  private static String cellText(String text) {
    return SafeText.printable(text.substring(0, Math.min(text.length(), MOST_CELL_CHARS)));
  }

  private static String field(Cell cell) {
    return cell.numbers().isEmpty()
        ? SafeText.notFormula(cell.text())
        : Formats.plain(cell.numbers().get(0), DECIMALS);
  }
}
