package org.chargeplan.evaluation;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.simulation.Figures;

/** Where days are simulated. A day is a pure function, so the place never changes its figures. */
@FunctionalInterface
public interface DayRunner {
  String STAGE = "Simulating days";

  DayRunner ON_THREADS =
      (jobs, done, workers, progress) ->
          workers.map(
              IntStream.range(0, jobs.size()).boxed().toList(),
              index -> {
                done.accept(jobs.get(index).run(), index);
                return index;
              },
              STAGE,
              progress);

  /**
   * Returns when all are done.
   *
   * @param done takes each job's figures and its index, in any order and on any thread
   */
  void run(List<DayJob> jobs, ObjIntConsumer<Figures> done, Workers workers, Progress progress);
}
