package org.chargeplan.platform;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The map tiles of one server that are on disk. Nothing here reaches the network. */
public record KeptTiles(Path folder) {
  /**
   * A tile with what its server said about it.
   *
   * @param attribution must be visible wherever the picture is
   * @param etag empty if the server gave none; so is {@code lastModified}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record KeptTile(
      byte[] bytes, String attribution, Instant freshUntil, String etag, String lastModified) {
    /** Empty if the bytes are no picture. */
    public Optional<BufferedImage> picture() {
      try {
        return Optional.ofNullable(ImageIO.read(new ByteArrayInputStream(bytes)));
      } catch (IOException damaged) {
        return Optional.empty();
      }
    }
  }

  /** Those of each server that the window has shown. */
  public static List<KeptTiles> ofUser() {
    File[] folders = UserFolders.cache().resolve("tiles").toFile().listFiles(File::isDirectory);
    return Stream.ofNullable(folders)
        .flatMap(Arrays::stream)
        .map(File::toPath)
        .sorted()
        .map(KeptTiles::new)
        .toList();
  }

  /** Of whatever age; empty if it is missing or damaged. */
  public Optional<KeptTile> read(int zoom, int column, int row) {
    try {
      var in =
          new DataInputStream(
              new ByteArrayInputStream(Files.readAllBytes(file(zoom, column, row))));
      Instant freshUntil = Instant.ofEpochMilli(in.readLong());
      String attribution = in.readUTF();
      String etag = in.readUTF();
      String lastModified = in.readUTF();
      return Optional.of(
              new KeptTile(in.readAllBytes(), attribution, freshUntil, etag, lastModified))
          .filter(tile -> tile.picture().isPresent());
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Does nothing if the disk is full or read-only. */
  public void write(int zoom, int column, int row, KeptTile tile) {
    Path file = file(zoom, column, row);
    try {
      Files.createDirectories(file.getParent());
      AtomicFiles.write(
          file,
          stream -> {
            var out = new DataOutputStream(stream);
            out.writeLong(tile.freshUntil.toEpochMilli());
            out.writeUTF(tile.attribution);
            out.writeUTF(tile.etag);
            out.writeUTF(tile.lastModified);
            out.write(tile.bytes);
          });
    } catch (IOException | UncheckedIOException | InputException notKept) {
      // The tile is still shown, and fetched again next time.
    }
  }

  private Path file(int zoom, int column, int row) {
    return folder.resolve(Integer.toString(zoom)).resolve(column + "-" + row + ".tile");
  }
}
