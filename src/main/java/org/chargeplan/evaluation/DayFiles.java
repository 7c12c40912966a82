package org.chargeplan.evaluation;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.chargeplan.demand.Day;

/**
 * Days on disk: a file for each series, to which records are only ever appended. A record is its
 * length, the day, its numbers and a checksum, so one that a kill cut short is known and dropped.
 */
final class DayFiles {
  private static final Duration KEPT_FOR = Duration.ofDays(30);
  private static final long MOST_BYTES = 300L << 20;
  private static final String EXTENSION = ".days";
  private static final int FRAME_BYTES = 4 * Integer.BYTES;

  /** A key holds the program's build, so a file never meets another order of these. */
  private static final List<Day.Use> USES = List.of(Day.Use.values());

  private final Path folder;
  private boolean tidied;

  DayFiles(Path folder) {
    this.folder = folder;
  }

  /** What the file holds up to its first fault. The rest is cut off, or it would hide new days. */
  Map<Day, double[]> read(String key) {
    var days = new HashMap<Day, double[]>();
    Path file = folder.resolve(key + EXTENSION);
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      while (startsWithWholeRecord(bytes)) {
        double[] values = new double[bytes.getInt()];
        var day = new Day(USES.get(bytes.getInt()), bytes.getInt());
        Arrays.setAll(values, index -> bytes.getDouble());
        bytes.position(bytes.position() + Integer.BYTES);
        days.put(day, values);
      }
      if (bytes.hasRemaining()) {
        try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          channel.truncate(bytes.position());
        }
      }
      return days;
    } catch (IOException missingOrReadOnly) {
      return days;
    }
  }

  /** Returns whether the days could be kept. */
  boolean append(String key, Map<Day, double[]> days) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            days.values().stream()
                .mapToInt(each -> FRAME_BYTES + Double.BYTES * each.length)
                .sum());
    days.forEach(
        (day, values) -> {
          int start = bytes.position();
          bytes.putInt(values.length).putInt(USES.indexOf(day.use())).putInt(day.number());
          Arrays.stream(values).forEach(bytes::putDouble);
          bytes.putInt(checksum(bytes, start, bytes.position()));
        });
    try {
      if (!tidied) {
        tidied = true;
        Files.createDirectories(folder);
        forgetOldest();
      }
      Files.write(
          folder.resolve(key + EXTENSION),
          bytes.array(),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      return true;
    } catch (IOException failure) {
      return false;
    }
  }

  private static boolean startsWithWholeRecord(ByteBuffer bytes) {
    int start = bytes.position();
    int count = bytes.remaining() < FRAME_BYTES ? -1 : bytes.getInt(start);
    if (count < 0 || count > (bytes.remaining() - FRAME_BYTES) / Double.BYTES) {
      return false;
    }
    int end = start + FRAME_BYTES - Integer.BYTES + count * Double.BYTES;
    return bytes.getInt(end) == checksum(bytes, start, end);
  }

  private static int checksum(ByteBuffer bytes, int from, int to) {
    var crc = new CRC32();
    crc.update(bytes.slice(from, to - from));
    return (int) crc.getValue();
  }

  private void forgetOldest() throws IOException {
    record Kept(Path file, long modifiedMs, long bytes) {}
    var all = new ArrayList<Kept>();
    try (var files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
      // Another run may be tidying too; these calls take a file that has gone for an empty one.
      files.forEach(
          file -> all.add(new Kept(file, file.toFile().lastModified(), file.toFile().length())));
    }
    all.sort(Comparator.comparingLong(Kept::modifiedMs).reversed());
    long oldestMs = Instant.now().minus(KEPT_FOR).toEpochMilli();
    long bytes = 0;
    for (Kept kept : all) {
      bytes += kept.bytes();
      if (bytes > MOST_BYTES || kept.modifiedMs() < oldestMs) {
        Files.deleteIfExists(kept.file());
      }
    }
  }
}
