package org.chargeplan.files.table;

import java.nio.file.Path;
import java.util.Locale;
import org.chargeplan.platform.InputException;

/** The largest inputs that are read. Sizes are after unpacking. */
public final class Limits {
  public static final int TRIP_ROWS = 20_000_000;
  public static final int OTHER_ROWS = 1_000_000;
  static final long TEXT_BYTES = 4L << 30;

  /** For workbooks, KML, shapefiles and pipes, which are held in memory. */
  static final long DOCUMENT_BYTES = 128L << 20;

  static final long JSON_BYTES = 1L << 30;

  /** Of one feature of a JSON file, which is held as a tree. */
  static final long RECORD_BYTES = 32L << 20;

  static final int JSON_TOKENS = 12_000_000;
  static final int FEATURES = 200_000;
  static final int COLUMNS = 5_000;

  /** In a workbook, where a small file can describe a vast and nearly empty table. */
  static final int CELLS = 100_000_000;

  static final int ROW_CHARS = 1 << 20;

  /** Tables shrink some 5 to 30 times when packed; only a file built to exhaust us does more. */
  static final int PACKING_RATIO = 500;

  private Limits() {}

  /** The error for a file with too many of something. */
  public static InputException exceeded(Path file, long limit, String what) {
    return InputException.in(
        file,
        String.format(Locale.ROOT, "it is beyond the limit of %,d %s", limit, what),
        "Keep only the area, the dates and the columns that you study");
  }
}
