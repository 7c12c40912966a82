package org.chargeplan.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOSupplier;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Streams;
import org.chargeplan.platform.osm.OsmFile;
import org.chargeplan.scenario.DataSource;

/**
 * A file's bytes, unpacked and bounded, which can be read more than once. Its name plays no part.
 */
public final class FileContent {
  private static final int HEAD_BYTES = 1 << 16;
  private static final long SMALL_BYTES = 16L << 20;

  private final DataSource source;
  private final long storedBytes;
  private final IOSupplier<InputStream> stored;

  private final boolean onDisk;

  FileContent(DataSource source, long storedBytes, IOSupplier<InputStream> stored) {
    this(source, storedBytes, stored, false);
  }

  private FileContent(
      DataSource source, long storedBytes, IOSupplier<InputStream> stored, boolean onDisk) {
    this.onDisk = onDisk;
    this.source = source;
    this.storedBytes = storedBytes;
    this.stored = stored;
  }

  public static FileContent of(DataSource source) {
    Path file = source.file();
    checkReadable(file);
    try {
      if (Files.isRegularFile(file)) {
        return new FileContent(source, Files.size(file), () -> Files.newInputStream(file), true);
      }
      // A pipe can be read only once.
      try (InputStream in = bounded(Files.newInputStream(file), file, Limits.DOCUMENT_BYTES)) {
        return of(source, in.readAllBytes());
      }
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  public static FileContent of(DataSource source, byte[] bytes) {
    return new FileContent(source, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  public static void checkReadable(Path file) {
    if (!Files.exists(file)) {
      throw InputException.in(file, "there is no such file", "Check its name and folder");
    }
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "this is a folder", "Give the name of a file");
    }
    if (!Files.isReadable(file)) {
      throw InputException.in(file, "you may not read this file", "Change its permissions");
    }
  }

  /** Only the system's own words are passed on; those of a parser mean nothing to a planner. */
  public static InputException unreadable(Path file, Exception failure) {
    boolean plain =
        failure instanceof IOException
            && failure.getCause() == null
            && failure.getMessage() != null;
    String reason = plain ? " (" + Text.brief(String.valueOf(failure.getMessage())) + ")" : "";
    return InputException.in(
            file,
            "it is damaged, cut short or cannot be read" + reason,
            "Save or download it again")
        .from(failure);
  }

  public DataSource source() {
    return source;
  }

  public Path file() {
    return source.file();
  }

  long storedBytes() {
    return storedBytes;
  }

  /** The unpacked bytes. Reading more than the limit throws an {@link InputException}. */
  InputStream open(long limitBytes) throws IOException {
    if (storedBytes > limitBytes) {
      throw tooLarge(file(), limitBytes);
    }
    return bounded(Streams.unpacked(stored.get()), file(), Math.min(limitBytes, plausibleBytes()));
  }

  /** The same bytes as OpenStreetMap data, which has limits of its own. */
  OsmFile asOsm() {
    return new OsmFile(file(), storedBytes, stored);
  }

  /** The file, if it holds these bytes as they are, neither packed nor in a zip. */
  Optional<Path> onDisk() throws IOException {
    try (InputStream in = stored.get()) {
      return onDisk && Arrays.equals(in.readNBytes(HEAD_BYTES), head())
          ? Optional.of(file())
          : Optional.empty();
    }
  }

  /** For a format that is not read from its start. */
  SeekableByteChannel channel() throws IOException {
    return onDisk().isPresent()
        ? Files.newByteChannel(file())
        : new SeekableInMemoryByteChannel(bytes());
  }

  /** All of a file that must be held in memory. */
  byte[] bytes() throws IOException {
    try (InputStream in = open(Limits.DOCUMENT_BYTES)) {
      return in.readAllBytes();
    }
  }

  /** The most that a file of this size can honestly unpack to. */
  long plausibleBytes() {
    return Math.max(SMALL_BYTES, storedBytes * Limits.PACKING_RATIO);
  }

  /** The first bytes, enough to tell the format. */
  byte[] head() throws IOException {
    try (InputStream in = open(Long.MAX_VALUE)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  static InputStream bounded(InputStream in, Path file, long limitBytes) {
    return Streams.counted(
        in,
        bytes -> {
          if (bytes > limitBytes) {
            throw tooLarge(file, limitBytes);
          }
        });
  }

  private static InputException tooLarge(Path file, long limitBytes) {
    return Limits.exceeded(file, limitBytes >> 20, "MB, unpacked, for such a file");
  }
}
