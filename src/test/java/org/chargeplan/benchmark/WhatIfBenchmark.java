package org.chargeplan.benchmark;

import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;

/** Times the real window on the sample, from an edit until the plan's card states its effect. */
public final class WhatIfBenchmark extends WindowJourney {
  private static final int EDITS = 20;

  public static void main(String[] args) throws Throwable {
    var benchmark = new WhatIfBenchmark();
    benchmark.folder = Files.createTempDirectory("chargeplan-what-if");
    try {
      benchmark.openWindow();
      benchmark.open(Scenarios.sample());
      System.out.println("edit           first ms  median ms  slowest ms");
      benchmark.measure(
          "add a charger",
          (scenario, turn) ->
              scenario.withLayout(scenario.layout().plus(scenario.sites().get(13 * turn), 1, 50)));
      benchmark.measure(
          "change battery", (scenario, turn) -> scenario.with(Keys.BATTERY_KWH, 36.0 + turn));
      benchmark.closeWindow();
    } finally {
      Platform.exit();
      FileUtils.deleteQuietly(benchmark.folder.toFile());
    }
  }

  private void measure(String name, BiFunction<Scenario, Integer, Scenario> edit) {
    var delaysMs = new DescriptiveStatistics();
    for (int turn = 0; turn < EDITS; turn++) {
      delaysMs.addValue(delayMs(edit.apply(scenario(), turn)));
      settle();
    }
    System.out.printf(
        Locale.ROOT,
        "%-14s %8.0f  %9.0f  %10.0f%n",
        name,
        delaysMs.getElement(0),
        delaysMs.getPercentile(50),
        delaysMs.getMax());
  }

  private double delayMs(Scenario edited) {
    Node card = find("#what-if");
    var shownNs = new CompletableFuture<Long>();
    long startNs = System.nanoTime();
    Platform.runLater(
        () -> {
          bench.workspace().edit("measure", scenario -> edited);
          new AnimationTimer() {
            @Override
            public void handle(long pulseNs) {
              if (card.lookup(".waiting") == null) {
                stop();
                shownNs.complete(System.nanoTime());
              }
            }
          }.start();
        });
    return (shownNs.join() - startNs) / 1e6;
  }
}
