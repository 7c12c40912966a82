package org.chargeplan.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;

/** The connection to Spark, and what has been sent over it. Spark closes it as the program ends. */
final class Cluster {
  /** Spark itself would wait for workers for ever, and say so only in its log. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final long POLL_MS = 200;

  private final JavaSparkContext spark;
  private final IdentityHashMap<TripSource, Broadcast<Packed<TripSource>>> sentTrips =
      new IdentityHashMap<>();
  private final Map<Path, String> sentRoads = new HashMap<>();

  /** The address and all other settings come from the {@code spark.*} system properties. */
  Cluster() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "ChargePlan")
            .setIfMissing("spark.ui.enabled", "false");
    try {
      spark = new JavaSparkContext(settings.setJars(program()));
    } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
      throw unusable(settings.get("spark.master", ""), failure);
    }
  }

  /** This runner, ChargePlan and its libraries, so that workers need nothing installed. */
  private static String[] program() throws IOException, URISyntaxException {
    Path jar = jarOf(Scenario.class);
    try (Stream<Path> libraries = Files.list(jar.resolveSibling("lib"))) {
      return Stream.concat(Stream.of(jarOf(Cluster.class), jar), libraries.sorted())
          .map(file -> file.toUri().toString())
          .toArray(String[]::new);
    }
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** The days that the workers can simulate at once. */
  int cores() {
    return spark.defaultParallelism();
  }

  RemoteScenario send(Scenario scenario) {
    return RemoteScenario.of(
        scenario,
        sentTrips.computeIfAbsent(
            scenario.inputs().trips(),
            trips -> spark.broadcast(new Packed<>(TripSource.class, trips))),
        scenario
            .inputs()
            .roadFile()
            .map(file -> sentRoads.computeIfAbsent(file, this::sendRoads))
            .orElse(null));
  }

  /** The packed figures of each day, in order. */
  List<double[]> simulate(List<RemoteDay> days, Progress progress) {
    try {
      return await(
          spark.parallelize(days, days.size()).map(RemoteDay::run).collectAsync(), progress);
    } catch (ExecutionException | IllegalStateException failure) {
      // Ctrl-C stops Spark too, which is no fault of the cluster's.
      progress.checkCancelled();
      InputException ofPlanner = ExceptionUtils.throwableOfType(failure, InputException.class);
      throw ofPlanner != null ? ofPlanner : unusable(spark.master(), failure);
    }
  }

  private <T> T await(Future<T> result, Progress progress) throws ExecutionException {
    long staffedNs = System.nanoTime();
    while (!progress.isCancelled()) {
      try {
        return result.get(POLL_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        // The list includes this program.
        if (spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1) {
          staffedNs = System.nanoTime();
        } else if (System.nanoTime() - staffedNs > PATIENCE.toNanos()) {
          throw new IllegalStateException(
              "no worker came within " + PATIENCE.toMinutes() + " minutes");
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    result.cancel(true);
    throw new CancellationException();
  }

  /**
   * Under a plain name: Spark takes a file's name for an address, in which # and % have meanings.
   */
  private String sendRoads(Path file) {
    try {
      Path copy = Files.createTempFile("roads", ".osm");
      copy.toFile().deleteOnExit();
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      spark.addFile(copy.toUri().toString());
      return copy.getFileName().toString();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static InputException unusable(String address, Exception failure) {
    String cause =
        String.valueOf(ExceptionUtils.getRootCause(failure).getMessage())
            .lines()
            .findFirst()
            .orElse("");
    return new InputException(
            "The Spark cluster at " + address + " did not simulate the days: " + cause,
            "Check the address, that the cluster runs Spark "
                + org.apache.spark.package$.MODULE$.SPARK_VERSION()
                + ", and that its workers have spark.executor.memory free. The same command goes"
                + " on from here")
        .from(failure);
  }
}
