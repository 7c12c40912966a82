package org.chargeplan.spark;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.chargeplan.evaluation.DayJob;
import org.chargeplan.evaluation.DayRunner;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Figures;
import org.jspecify.annotations.Nullable;

/** Makes each day a task for Spark. It connects only once a day is missing from the store. */
public final class SparkDays implements DayRunner {
  /** Days are kept wave by wave: a longer one idles less, but a kill loses more. */
  private static final int DAYS_A_CORE_AND_WAVE = 8;

  private @Nullable Cluster cluster;

  @Override
  public void run(
      List<DayJob> jobs, ObjIntConsumer<Figures> done, Workers workers, Progress progress) {
    int finished = 0;
    while (finished < jobs.size()) {
      if (cluster == null) {
        cluster = new Cluster();
      }
      int end = Math.min(jobs.size(), finished + DAYS_A_CORE_AND_WAVE * cluster.cores());
      for (double[] day :
          cluster.simulate(remote(jobs.subList(finished, end), cluster), progress)) {
        done.accept(Figures.unpacked(day), finished++);
      }
      progress.report(STAGE, finished / (double) jobs.size());
    }
  }

  private static List<RemoteDay> remote(List<DayJob> wave, Cluster cluster) {
    var sent = new IdentityHashMap<Scenario, RemoteScenario>();
    return wave.stream()
        .map(
            job ->
                new RemoteDay(
                    sent.computeIfAbsent(job.simulator().origin(), cluster::send),
                    sent.computeIfAbsent(job.simulator().scenario(), cluster::send),
                    new Packed<>(
                        RemoteDay.Order.class, new RemoteDay.Order(job.layout(), job.day()))))
        .toList();
  }
}
