package org.chargeplan.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.chargeplan.files.ParquetFiles;
import org.chargeplan.files.data.TripReader;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.demand.TripSource;

/**
 * Measures the time and memory that generated trips take to read: 5 million with coordinates in
 * CSV, or with the argument "parquet", 3 million between 260 zones, laid out as New York's are.
 */
public final class TripsFileBenchmark {
  private static final int TRIPS = 5_000_000;
  private static final int TRIPS_BY_ZONE = 3_000_000;
  private static final int DAYS = 28;
  private static final int ZONES = 260;
  private static final int CORNERS = 400;
  private static final int FARE_COLUMNS = 15;
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

  private TripsFileBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("trips", "");
    try {
      boolean parquet = List.of(arguments).contains("parquet");
      if (parquet) {
        writeParquet(file);
      } else {
        write(file);
      }
      var zones =
          FileContent.of(DataSource.of(Path.of("zones")), zones().getBytes(StandardCharsets.UTF_8));
      var clock = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
      long startNs = clock.getProcessCpuTime();
      TripSource read =
          TripReader.read(FileContent.of(DataSource.of(file)), Optional.of(zones), Progress.NONE)
              .value();
      double seconds = (clock.getProcessCpuTime() - startNs) / 1e9;
      var memory = ManagementFactory.getMemoryMXBean();
      memory.gc();
      long heldMb = memory.getHeapMemoryUsage().getUsed() >> 20;
      var days = ((TripSource.Recorded) read).days();
      System.out.printf(
          Locale.ROOT,
          "%,d trips (%d MB of %s) read in %.1f CPU seconds; %d MB held of a %d MB heap%n",
          days.stream().mapToInt(day -> day.trips().size()).sum(),
          Files.size(file) >> 20,
          parquet ? "Parquet" : "CSV",
          seconds,
          heldMb,
          Runtime.getRuntime().maxMemory() >> 20);
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file) throws IOException {
    var random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,time,origin_lat,origin_lon,destination_lat,destination_lon\n");
      for (int trip = 0; trip < TRIPS; trip++) {
        String time =
            START
                .plusSeconds(random.nextInt(DAYS * 86_400))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        out.write("r" + trip + "," + time + position(random) + position(random) + "\n");
      }
    }
  }

  private static void writeParquet(Path file) throws IOException {
    var fields =
        new StringBuilder(
            "optional int64 tpep_pickup_datetime (TIMESTAMP(MICROS,false)); optional int64 tpep_dropoff_datetime (TIMESTAMP(MICROS,false));"
                + "optional int64 passenger_count; optional int32 PULocationID; optional int32 DOLocationID;");
    IntStream.range(0, FARE_COLUMNS)
        .forEach(fare -> fields.append("optional double fare").append(fare).append(';'));
    var random = new SplittableRandom(1);
    new ParquetFiles(fields.toString(), CompressionCodecName.ZSTD, 1 << 20, Map.of())
        .write(
            file,
            TRIPS_BY_ZONE,
            (row, index) -> {
              long timeS = START.toEpochSecond(ZoneOffset.UTC) + random.nextInt(DAYS * 86_400);
              row.add(0, timeS * 1_000_000);
              row.add(1, (timeS + random.nextInt(120, 2400)) * 1_000_000);
              row.add(2, random.nextLong(1, 4));
              row.add(3, random.nextInt(ZONES));
              row.add(4, random.nextInt(ZONES));
              IntStream.range(0, FARE_COLUMNS)
                  .forEach(fare -> row.add(5 + fare, random.nextInt(200) / 4.0));
            });
  }

  /** Ragged stars, which fill about a third of their bounding boxes. */
  private static String zones() {
    var table = new StringBuilder("id,wkt\n");
    for (int zone = 0; zone < ZONES; zone++) {
      var ring = new StringJoiner(",", "POLYGON ((", "))");
      for (int corner = 0; corner <= CORNERS; corner++) {
        double angle = 2 * Math.PI * (corner % CORNERS) / CORNERS;
        double radius = 0.006 + 0.003 * Math.sin(5 * angle) + 0.0005 * (corner % 2);
        ring.add(
            (6 + zone % 16 * 0.02 + radius * Math.cos(angle))
                + " "
                + (49.5 + zone * 0.001 + radius * Math.sin(angle)));
      }
      table.append(zone).append(",\"").append(ring).append("\"\n");
    }
    return table.toString();
  }

  private static String position(SplittableRandom random) {
    return ",49." + random.nextInt(500_000, 800_000) + ",6." + random.nextInt(100_000, 300_000);
  }
}
