package org.chargeplan.files;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/**
 * Writes Parquet files with Apache's own writer.
 *
 * @param fields in Parquet's notation, such as "optional int32 zone;"
 */
public record ParquetFiles(
    String fields, CompressionCodecName codec, int groupRows, Map<String, String> metadata) {
  public Path write(Path file, int rows, ObjIntConsumer<Group> filler) throws IOException {
    MessageType schema = MessageTypeParser.parseMessageType("message table {" + fields + "}");
    try (var writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withExtraMetaData(metadata)
            .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
            .withRowGroupRowCountLimit(groupRows)
            .withCompressionCodec(codec)
            .withCodecFactory(new Packing())
            .build()) {
      for (int row = 0; row < rows; row++) {
        var values = new SimpleGroup(schema);
        filler.accept(values, row);
        writer.write(values);
      }
    }
    return file;
  }

  private static byte[] packed(CompressionCodecName codec, byte[] page) throws IOException {
    if (codec == CompressionCodecName.GZIP) {
      return ReadingFixture.gzip(page);
    }
    Compressor compressor =
        switch (codec) {
          case SNAPPY -> new SnappyCompressor();
          case ZSTD -> new ZstdCompressor();
          case LZ4_RAW -> new Lz4Compressor();
          default -> null;
        };
    if (compressor == null) {
      return page;
    }
    byte[] out = new byte[compressor.maxCompressedLength(page.length)];
    return Arrays.copyOf(out, compressor.compress(page, 0, page.length, out, 0, out.length));
  }

  private static final class Packing implements CompressionCodecFactory {
    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
      return new BytesInputCompressor() {
        @Override
        public BytesInput compress(BytesInput page) throws IOException {
          return BytesInput.from(packed(codec, page.toInputStream().readAllBytes()));
        }

        @Override
        public CompressionCodecName getCodecName() {
          return codec;
        }

        @Override
        public void release() {}
      };
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void release() {}
  }
}
