package org.chargeplan.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.settings.Keys;

/**
 * Times the frames of the real window while it plays the sample's morning peak, on the software
 * renderer. Pulses follow each other without a pause and each waits for its own rendering, so the
 * time from one to the next holds everything: the moment, the layout, the canvas commands, the
 * rasterising, and the copy to the screen.
 */
public final class FrameBenchmark extends WindowJourney {
  private static final int WARM_UP_FRAMES = 400;
  private static final int TIMED_FRAMES = 400;
  private static final int REQUESTS_A_VEHICLE = 20;

  public static void main(String[] args) throws Throwable {
    System.setProperty("javafx.animation.fullspeed", "true");
    System.setProperty("quantum.multithreaded", "false");
    var benchmark = new FrameBenchmark();
    benchmark.folder = Files.createTempDirectory("chargeplan-frames");
    try {
      benchmark.openWindow();
      benchmark.click("Watch the day");
      System.out.println("vehicles  median ms  95th percentile ms  processor ms a frame");
      for (int vehicles : List.of(50, 1000)) {
        benchmark.measure(vehicles);
      }
      benchmark.closeWindow();
    } finally {
      Platform.exit();
      FileUtils.deleteQuietly(benchmark.folder.toFile());
    }
  }

  private void measure(int vehicles) {
    open(
        Scenarios.sample()
            .with(Keys.FLEET_SIZE, vehicles)
            .with(Keys.REQUESTS_PER_DAY, REQUESTS_A_VEHICLE * vehicles)
            .with(Keys.VALIDATION_DAYS, 2));
    click("#timeline");
    push(KeyCode.PAGE_UP).push(KeyCode.SPACE);
    play(WARM_UP_FRAMES);
    push(KeyCode.HOME).push(KeyCode.PAGE_DOWN);
    double usedMs = processorMs();
    DescriptiveStatistics frames = play(TIMED_FRAMES);
    System.out.printf(
        Locale.ROOT,
        "%8d  %9.1f  %18.1f  %20.1f%n",
        vehicles,
        frames.getPercentile(50),
        frames.getPercentile(95),
        (processorMs() - usedMs) / TIMED_FRAMES);
    if (!shows("Pause")) {
      throw new IllegalStateException("The day ended before the measurement did");
    }
  }

  private DescriptiveStatistics play(int frames) {
    var done = new CompletableFuture<DescriptiveStatistics>();
    var timesMs = new DescriptiveStatistics();
    var timer =
        new AnimationTimer() {
          private long lastNs;

          @Override
          public void handle(long pulseNs) {
            long nowNs = System.nanoTime();
            if (lastNs != 0) {
              timesMs.addValue((nowNs - lastNs) / 1e6);
            }
            lastNs = nowNs;
            if (timesMs.getN() == frames) {
              stop();
              done.complete(timesMs);
            }
          }
        };
    Platform.runLater(timer::start);
    return done.join();
  }

  /** Of the two threads that make frames: unlike the clock, this holds on a busy machine. */
  private static double processorMs() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
        .mapToDouble(
            thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e6)
        .sum();
  }
}
