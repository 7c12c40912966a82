package org.chargeplan.files.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Writes Parquet's typed values as a text table would have them, with times in ISO 8601. */
final class ParquetCells {
  private static final long DAY_MS = 86_400_000;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private ParquetCells() {}

  /**
   * How to write the value at which a column's reader stands. A geometry is WKB, and becomes WKT.
   */
  static Function<ColumnReader, String> of(PrimitiveType type, boolean geometry) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    LongFunction<String> whole = whole(meaning);
    boolean unsigned = meaning instanceof IntLogicalTypeAnnotation kind && !kind.isSigned();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> column -> String.valueOf(column.getBoolean());
      case INT32 ->
          column ->
              whole.apply(
                  unsigned ? Integer.toUnsignedLong(column.getInteger()) : column.getInteger());
      case INT64 ->
          column ->
              unsigned ? Long.toUnsignedString(column.getLong()) : whole.apply(column.getLong());
      case FLOAT -> column -> Text.number(Double.parseDouble(Float.toString(column.getFloat())));
      case DOUBLE -> column -> Text.number(column.getDouble());
      case INT96 -> column -> impalaTime(column.getBinary());
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(type, geometry).compose(ColumnReader::getBinary);
    };
  }

  private static LongFunction<String> whole(@Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof TimestampLogicalTypeAnnotation time) {
      long perMs = perMs(time.getUnit());
      return value -> moment(Math.floorDiv(value, perMs), time.isAdjustedToUTC());
    }
    if (meaning instanceof TimeLogicalTypeAnnotation time) {
      long perMs = perMs(time.getUnit());
      return value -> clock(new StringBuilder(), value / perMs).toString();
    }
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return value ->
          BigDecimal.valueOf(value, decimal.getScale()).stripTrailingZeros().toPlainString();
    }
    return meaning instanceof DateLogicalTypeAnnotation
        ? value -> LocalDate.ofEpochDay(value).toString()
        : Long::toString;
  }

  private static Function<Binary, String> bytes(PrimitiveType type, boolean geometry) {
    if (geometry) {
      return ParquetCells::wkt;
    }
    if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
      return value ->
          new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale())
              .stripTrailingZeros()
              .toPlainString();
    }
    return type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BINARY
        ? Binary::toStringUsingUTF8
        : value -> HexFormat.of().formatHex(value.getBytes());
  }

  private static String wkt(Binary wkb) {
    try {
      return new WKBReader().read(wkb.getBytes()).toText();
    } catch (ParseException damaged) {
      return "a damaged geometry";
    }
  }

  /** Spark's and Hive's old timestamps: nanoseconds into a Julian day, in UTC. */
  private static String impalaTime(Binary value) {
    ByteBuffer bytes = ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    long timeMs = bytes.getLong() / perMs(TimeUnit.NANOS);
    return moment((bytes.getInt() - JULIAN_DAY_OF_1970) * DAY_MS + timeMs, true);
  }

  private static long perMs(TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> 1;
      case MICROS -> 1000;
      case NANOS -> 1_000_000;
    };
  }

  /** By hand: a formatter would take most of the time that a month of trips needs. */
  private static String moment(long sinceEpochMs, boolean utc) {
    var text =
        new StringBuilder(24)
            .append(LocalDate.ofEpochDay(Math.floorDiv(sinceEpochMs, DAY_MS)))
            .append(' ');
    return clock(text, Math.floorMod(sinceEpochMs, DAY_MS)).append(utc ? "Z" : "").toString();
  }

  private static StringBuilder clock(StringBuilder text, long timeMs) {
    for (long part : new long[] {timeMs / 3_600_000, timeMs / 60_000 % 60, timeMs / 1000 % 60}) {
      text.append(part < 10 ? "0" : "").append(part).append(':');
    }
    text.setLength(text.length() - 1);
    return timeMs % 1000 == 0
        ? text
        : text.append('.').append(String.valueOf(1000 + timeMs % 1000), 1, 4);
  }
}
