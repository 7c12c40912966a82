package org.chargeplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String SMALL =
      "--layout kmeans --days 2 --threads 1 --set demand.requests_per_day=20 --set fleet.size=3 --set plan.new_chargers=1 --set search.effort=0.01";

  @TempDir Path folder;

  private CliRun report(String... heading) {
    return CliRun.of(
        Stream.of(
                Stream.of("report", "--out", folder.resolve("r.html")),
                Stream.of(SMALL.split(" ")),
                Stream.of(heading))
            .flatMap(part -> part)
            .toArray());
  }

  @Test
  void theHeadingIsThePlanners() throws IOException {
    CliRun run = report("--title", "Plan <A>", "--author", "Roads & Rail", "--date", "2027-05-03");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("Alternatives", "Main risk:", "Stress tests");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains(
            ">Plan &lt;A&gt;</h1>",
            "Roads &amp; Rail · 3 May 2027",
            "What to build first",
            ">Annex</h1>");
  }

  @Test
  void aDateThatIsNoneIsRefusedBeforeAnyWork() {
    CliRun run = report("--date", "2027-02-30");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--date cannot be \"2027-02-30\"", "such as");
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }
}
