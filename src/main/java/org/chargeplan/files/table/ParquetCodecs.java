package org.chargeplan.files.table;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.chargeplan.platform.InputException;

/** Unpacks Parquet's pages in plain Java, which saves 9 MB of native libraries. */
final class ParquetCodecs implements CompressionCodecFactory {
  private final Path file;

  ParquetCodecs(Path file) {
    this.file = file;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput packed, int bytes) throws IOException {
        if (bytes > Limits.DOCUMENT_BYTES) {
          throw Limits.exceeded(file, Limits.DOCUMENT_BYTES >> 20, "MB for one page");
        }
        return codec == CompressionCodecName.UNCOMPRESSED
            ? packed
            : BytesInput.from(unpacked(codec, packed.toInputStream(), bytes));
      }

      @Override
      public void decompress(ByteBuffer packed, int packedBytes, ByteBuffer page, int bytes)
          throws IOException {
        page.put(
            decompress(BytesInput.from(packed.slice(packed.position(), packedBytes)), bytes)
                .toInputStream()
                .readAllBytes());
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read");
  }

  @Override
  public void release() {}

  private byte[] unpacked(CompressionCodecName codec, InputStream in, int bytes)
      throws IOException {
    if (codec == CompressionCodecName.GZIP) {
      try (var page = new GZIPInputStream(in)) {
        return page.readNBytes(bytes);
      }
    }
    byte[] packed = in.readAllBytes();
    byte[] page = new byte[bytes];
    if (decompressor(codec).decompress(packed, 0, packed.length, page, 0, bytes) != bytes) {
      throw new IOException("a page is cut short");
    }
    return page;
  }

  private Decompressor decompressor(CompressionCodecName codec) {
    return switch (codec) {
      case SNAPPY -> new SnappyDecompressor();
      case ZSTD -> new ZstdDecompressor();
      case LZ4_RAW -> new Lz4Decompressor();
      default ->
          throw InputException.in(
              file,
              "this Parquet file is packed with " + codec,
              "Save it again with snappy, zstd or gzip");
    };
  }
}
