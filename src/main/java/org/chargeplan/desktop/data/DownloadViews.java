package org.chargeplan.desktop.data;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.JobView;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.files.download.Downloads;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Sample;
import org.kordamp.ikonli.feather.Feather;

/** The button that gives the sample real data, and the progress of a download. */
final class DownloadViews {

  private final Workbench bench;
  private final DownloadModel model;

  DownloadViews(Workbench bench, DownloadModel model) {
    this.bench = bench;
    this.model = model;
  }

  /** The one button of the first screen. It is there for as long as the sample is untouched. */
  Node firstScreen() {
    Button button =
        Ui.button(
            "Download real data",
            Feather.DOWNLOAD_CLOUD,
            () -> model.download(Downloads.SAMPLE_REGION),
            Styles.FLAT);
    Ui.explained(
        button,
        "Fetches Chargy's live list of chargers and Luxembourg's roads from OpenStreetMap, and switches the sample to them.");
    Ui.watch(
        () -> {
          Inputs inputs = bench.workspace().scenario().inputs();
          Ui.show(
              button,
              inputs.provenance().sample() == Sample.LUXEMBOURG
                  && inputs.generatedSites()
                  && inputs.sources().isEmpty());
          button.setDisable(model.jobProperty().get().isPresent());
        },
        bench.workspace().scenarioProperty(),
        model.jobProperty());
    return Ui.withId("download-sample", button);
  }

  /** A card to lay over the map, which is there while a download runs. */
  JobView progress() {
    var card = Ui.withId("download-progress", new JobView(model.jobProperty()));
    card.getStyleClass().add("map-control");
    return card;
  }
}
