package org.chargeplan.desktop.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.chargeplan.desktop.tasks.Job;
import org.chargeplan.desktop.tasks.Notices;
import org.chargeplan.desktop.tasks.Tasks;
import org.chargeplan.files.Scenarios;
import org.chargeplan.files.download.Catalogue;
import org.chargeplan.files.download.Downloads;
import org.chargeplan.files.download.Region;
import org.chargeplan.files.download.RegionChoice;
import org.chargeplan.files.download.RegionDownload;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;

/** Fetches one region at a time, and opens it. A failed or cancelled download changes nothing. */
final class DownloadModel {
  private final Tasks tasks;
  private final Notices notices;
  private final Consumer<Scenario> open;
  private final ReadOnlyObjectWrapper<Optional<Job>> job =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  DownloadModel(Tasks tasks, Notices notices, Consumer<Scenario> open) {
    this.tasks = tasks;
    this.notices = notices;
    this.open = open;
  }

  ReadOnlyObjectProperty<Optional<Job>> jobProperty() {
    return job.getReadOnlyProperty();
  }

  /** The catalogue is read each time, so that the planner's additions need no restart. */
  void withRegions(Consumer<List<Region>> action) {
    tasks.run("Reading the catalogue", progress -> Catalogue.load().regions(), action);
  }

  /** A region of the catalogue, whose files come from its own publishers. */
  void download(String regionId) {
    start(
        progress -> {
          Region region = Catalogue.load().region(regionId);
          return Downloads.fetch(region, Downloads.folderOf(region), progress);
        });
  }

  void download(RegionChoice choice) {
    start(progress -> RegionDownload.fetch(choice, RegionDownload.folderOf(choice), progress));
  }

  private void start(Function<Progress, Downloads.Result> fetch) {
    if (job.get().isEmpty()) {
      notices.dismiss();
      job.set(
          Optional.of(
              tasks
                  .run(
                      "Downloading",
                      fetch.andThen(Downloads.Result::scenario),
                      this::finish,
                      this::fail)
                  .awaited()));
    }
  }

  /** Undoes what a download of the sample's region does to the sample. */
  void restoreSample() {
    tasks.run(
        "Restoring the sample",
        progress -> {
          Downloads.restoreSample();
          return Scenarios.sample();
        },
        open);
  }

  private void finish(Scenario downloaded) {
    job.set(Optional.empty());
    open.accept(downloaded);
    notices.done("Downloaded the open data of " + downloaded.name());
  }

  private void fail(Throwable failure) {
    job.set(Optional.empty());
    notices.failed("The download failed", failure);
  }
}
