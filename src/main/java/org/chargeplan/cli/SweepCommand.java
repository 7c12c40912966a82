package org.chargeplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.chargeplan.platform.InputException;
import org.chargeplan.report.SweepReport;
import org.chargeplan.report.document.Document;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.study.LayoutSource;
import org.chargeplan.study.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Varies one setting. */
@Command(
    name = "sweep",
    description = "Varies one setting. If stopped, the same command goes on where it was.")
final class SweepCommand extends ResumableCommand {
  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description = "Such as fleet.size=40,50,60 or demand.requests_per_day=500..2000/500.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--place",
      paramLabel = "keep|kmeans|search",
      description =
          "Keeps the layout, or places chargers anew for each value. Default: keep, unless the setting shapes the layout.")
  private @Nullable String placing;

  @Override
  Sweep.Plan plan(Scenario scenario) {
    String[] parts = varied.get(0).split("=", 2);
    if (varied.size() > 1 || parts.length < 2) {
      throw new InputException(
          "--vary takes one setting with its values",
          "Write it once, such as --vary fleet.size=40,50,60");
    }
    Sweep.Plan plan = Sweep.Plan.of(scenario, Settings.named(parts[0]), parts[1]);
    return placing == null
        ? plan
        : plan.with(MethodOption.chosen("--place", placing, LayoutSource.values()));
  }

  @Override
  Document document(Sweep sweep) {
    return SweepReport.of(sweep);
  }
}
