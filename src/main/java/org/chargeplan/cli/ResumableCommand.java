package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.concurrent.CancellationException;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.export.ExportFormat;
import org.chargeplan.report.export.Exports;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.study.RunStore;
import org.chargeplan.study.Sweep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs a sweep, and loses no finished run if it is stopped or killed. */
abstract class ResumableCommand extends DocumentCommand {
  @Mixin private DaysOption days = new DaysOption();

  @Option(
      names = "--afresh",
      description = "Runs everything again, even what an earlier call finished.")
  private boolean afresh;

  abstract Sweep.Plan plan(Scenario scenario);

  abstract Document document(Sweep sweep);

  ObjectNode json(Sweep sweep) {
    ObjectNode json =
        ResultJson.object()
            .put("setting", sweep.plan().setting().key())
            .put("placing", sweep.plan().placing().key())
            .put("complete", sweep.isComplete());
    return json.set("runs", ResultJson.list(sweep.runs(), ResultJson::run));
  }

  @Override
  final void run(Scenario scenario, Terminal terminal) {
    Sweep.Plan plan = plan(days.applyTo(scenario));
    RunStore store = afresh ? RunStore.usual().afresh() : RunStore.usual();
    var soFar = new ArrayDeque<Sweep>();
    Sweep sweep;
    try {
      sweep =
          Sweep.run(
              plan,
              store,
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
        terminal.note(
            part.kept() ? "The same command goes on from here." : "These runs could not be kept.");
      }
      throw stopped;
    }
    if (sweep.resumed() > 0) {
      terminal.note(
          "Note: " + sweep.resumed() + " of the runs were finished earlier, with the same inputs.");
    }
    deliver(terminal, scenario, sweep.warnings(), document(sweep), json(sweep));
  }

  /** Tables are quick to write, so they are kept up to date with the runs. */
  private void saveTables(Sweep part) {
    if (!part.isComplete() && part.runs().size() > part.resumed()) {
      files().stream()
          .filter(
              file ->
                  ExportFormat.FOR_TABLES.contains(
                      ExportFormat.of(file, ExportFormat.FOR_DOCUMENTS)))
          .forEach(file -> Exports.save(document(part), file));
    }
  }
}
