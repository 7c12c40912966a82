package org.chargeplan.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;

/** Measures the time and memory that a file of generated trips takes to read: 5 million of them. */
public final class TripsFileBenchmark {
  private static final int TRIPS = 5_000_000;
  private static final int DAYS = 28;

  private TripsFileBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("trips", ".csv");
    try {
      write(file);
      Scenario sample = Scenarios.sample();
      var clock = ManagementFactory.getThreadMXBean();
      long startNs = clock.getCurrentThreadCpuTime();
      Scenario read =
          Scenarios.withSource(sample, DataKind.TRIPS, DataSource.of(file), Progress.NONE);
      double seconds = (clock.getCurrentThreadCpuTime() - startNs) / 1e9;
      var memory = ManagementFactory.getMemoryMXBean();
      memory.gc();
      long heldMb = memory.getHeapMemoryUsage().getUsed() >> 20;
      var days = ((TripSource.Recorded) read.inputs().trips()).days();
      System.out.printf(
          Locale.ROOT,
          "%,d trips (%d MB of CSV) read in %.1f s of one core; %d MB held of a %d MB heap%n",
          days.stream().mapToInt(day -> day.trips().size()).sum(),
          Files.size(file) >> 20,
          seconds,
          heldMb,
          Runtime.getRuntime().maxMemory() >> 20);
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file) throws IOException {
    var random = new SplittableRandom(1);
    LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,time,origin_lat,origin_lon,destination_lat,destination_lon\n");
      for (int trip = 0; trip < TRIPS; trip++) {
        String time =
            start
                .plusSeconds(random.nextInt(DAYS * 86_400))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        out.write("r" + trip + "," + time + position(random) + position(random) + "\n");
      }
    }
  }

  private static String position(SplittableRandom random) {
    return ",49." + random.nextInt(500_000, 800_000) + ",6." + random.nextInt(100_000, 300_000);
  }
}
