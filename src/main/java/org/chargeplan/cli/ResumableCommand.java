package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.concurrent.CancellationException;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.export.ExportFormat;
import org.chargeplan.report.export.Exports;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.study.Sweep;
import picocli.CommandLine.Mixin;

/** A command that runs a sweep, and loses no finished run if it is stopped or killed. */
abstract class ResumableCommand extends DocumentCommand {
  @Mixin private DaysOption days = new DaysOption();

  @Mixin private StoreOption stored = new StoreOption();

  abstract Sweep.Plan plan(Scenario scenario);

  abstract Document document(Sweep sweep);

  ObjectNode json(Sweep sweep) {
    return ResultJson.runs("runs", sweep.runs(), ResultJson::run)
        .put("setting", sweep.plan().setting().key())
        .put("placing", sweep.plan().placing().key())
        .put("complete", sweep.isComplete());
  }

  @Override
  final void run(Scenario scenario, Terminal terminal) {
    Sweep.Plan plan = plan(days.applyTo(scenario));

    var soFar = new ArrayDeque<Sweep>();
    Sweep sweep;
    try {
      sweep =
          Sweep.run(
              plan,
              stored.store(),
              options.workers(),
              terminal,
              part -> {
                soFar.push(part);
                saveTables(part);
              });
    } catch (CancellationException stopped) {
      Sweep part = soFar.peek();
      if (part != null) {
        print(terminal, scenario, part.warnings(), document(part), json(part));
      }
      stored.noteWhatIsKept(terminal);
      throw stopped;
    }
    if (sweep.resumed() > 0) {
      terminal.note(
          "Note: " + sweep.resumed() + " of the runs took all their days from earlier ones.");
    }
    deliver(terminal, scenario, sweep.warnings(), document(sweep), json(sweep));
  }

  /** Tables are quick to write, so they are kept up to date with the runs. */
  private void saveTables(Sweep part) {
    if (!part.isComplete()) {
      files().stream()
          .filter(
              file ->
                  ExportFormat.FOR_TABLES.contains(
                      ExportFormat.of(file, ExportFormat.FOR_DOCUMENTS)))
          .forEach(file -> Exports.save(document(part), file));
    }
  }
}
