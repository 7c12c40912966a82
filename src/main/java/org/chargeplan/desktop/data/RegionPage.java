package org.chargeplan.desktop.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.basemap.AreaPicker;
import org.chargeplan.desktop.basemap.BaseMap;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.JobView;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.files.download.Extract;
import org.chargeplan.files.download.Region;
import org.chargeplan.files.download.RegionChoice;
import org.chargeplan.files.download.RegionIndex;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.LatLon;
import org.controlsfx.control.textfield.TextFields;
import org.kordamp.ikonli.feather.Feather;
import org.locationtech.jts.geom.Polygon;

/** Chooses a region by name or on a map of the world, and downloads it as a new study. */
final class RegionPage extends HBox {
  private static final List<Double> RADII_KM =
      List.of(0.0, 10.0, RegionChoice.USUAL_RADIUS_KM, 35.0, 50.0);

  private final DownloadModel downloads;
  private final Derived<Boolean, RegionIndex> index;
  private final AreaPicker<Extract> map;
  private final TextField search =
      Ui.withId("region-search", TextFields.createClearableTextField());
  private final ListView<Extract> matches = Ui.withId("regions", new ListView<>());
  private final ComboBox<Double> radiusKm =
      Ui.withId(
          "region-radius",
          Ui.choice(
              RADII_KM,
              km ->
                  km == 0
                      ? "The whole region"
                      : Formats.brief(km) + " km around a point on the map"));
  private final Label note = Ui.withId("region-note", Ui.hint(""));
  private final Button download;
  private final VBox prepared = new VBox(3);

  RegionPage(Workbench bench, BaseMap baseMap, DownloadModel downloads, Runnable chooseRoadFile) {
    this.downloads = downloads;
    index =
        new Derived<>(
            bench.tasks(),
            "Fetching the list of regions",
            (any, progress) -> RegionIndex.load(progress));
    map = new AreaPicker<>(bench, baseMap, Extract::label, RegionPage::outlines);
    download =
        Ui.withId(
            "download-extract",
            Ui.button(
                "Download",
                Feather.DOWNLOAD_CLOUD,
                () -> choice().ifPresent(downloads::download),
                Styles.ACCENT));
    download.setMaxWidth(Double.MAX_VALUE);

    radiusKm.setAccessibleText("Part of the region");
    radiusKm.setValue(0.0);
    matches.setCellFactory(TextFieldListCell.forListView(Ui.converter(Extract::label)));
    VBox.setVgrow(matches, Priority.ALWAYS);
    var side =
        new VBox(
            Ui.text(
                "One OpenStreetMap file gives the roads, the chargers, places to build, and where people live."),
            Ui.labelled("Country, state or city", search),
            matches,
            radiusKm,
            note,
            download,
            Ui.withId("region-progress", new JobView(downloads.jobProperty())),
            prepared,
            Ui.link("Use a road file that you have…", chooseRoadFile));
    side.getStyleClass().addAll("side-page", "region-choice");
    setHgrow(map, Priority.ALWAYS);
    getChildren().addAll(side, map);

    matches
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (source, before, chosen) ->
                Optional.ofNullable(chosen)
                    .ifPresent(extract -> map.chosenProperty().set(Optional.of(extract))));
    search.setOnAction(event -> matches.getSelectionModel().selectFirst());
    Ui.watch(() -> map.radiusKmProperty().set(radiusKm.getValue()), radiusKm.valueProperty());
    Ui.watch(
        () -> map.setAreas(index.value().map(RegionIndex::extracts).orElse(List.of())),
        index.stateProperty());
    Ui.watch(this::showMatches, index.stateProperty(), search.textProperty());
    Ui.watch(
        this::showChoice,
        map.chosenProperty(),
        map.pointProperty(),
        radiusKm.valueProperty(),
        downloads.jobProperty());
  }

  /** Nothing is fetched until the planner has come to this page. */
  void refresh() {
    index.ask(true);
    downloads.withRegions(
        regions ->
            prepared
                .getChildren()
                .setAll(
                    regions.stream()
                        .map(
                            region ->
                                Ui.explained(
                                    Ui.link(
                                        region.name() + ", from its own open data",
                                        () -> downloads.download(region.id())),
                                    credits(region)))
                        .toList()));
    search.requestFocus();
  }

  private void showMatches() {
    Derived.State<RegionIndex> state = index.stateProperty().get();
    matches
        .getItems()
        .setAll(state.value().map(all -> all.search(search.getText())).orElse(List.of()));
    VBox empty =
        state.problem().isPresent()
            ? Ui.column(
                Ui.text(state.problem().get(), "problem"), Ui.button("Try again", index::retry))
            : Ui.column(
                Ui.hint(
                    state.working()
                        ? "Fetching the list of regions…"
                        : "No region has this name. Try the state or country that it lies in, or click the map."));
    empty.setPadding(new Insets(12));
    matches.setPlaceholder(empty);
  }

  private Optional<RegionChoice> choice() {
    return map.chosenProperty()
        .get()
        .flatMap(
            extract ->
                radiusKm.getValue() == 0
                    ? Optional.of(RegionChoice.whole(extract))
                    : map.pointProperty()
                        .get()
                        .filter(extract::contains)
                        .map(centre -> RegionChoice.around(extract, centre, radiusKm.getValue())));
  }

  private void showChoice() {
    Optional<RegionChoice> choice = choice();
    download.setDisable(choice.isEmpty());
    Ui.show(download, downloads.jobProperty().get().isEmpty());
    note.setText(
        choice
            .map(chosen -> chosen.name() + ". " + chosen.warning().orElse(Extract.CREDIT + "."))
            .orElse(
                map.chosenProperty().get().isEmpty()
                    ? "Pick a region from the list or on the map."
                    : "Click the middle of your area on the map."));
  }

  private static List<List<LatLon>> outlines(Extract extract) {
    return IntStream.range(0, extract.outline().getNumGeometries())
        .mapToObj(extract.outline()::getGeometryN)
        .map(part -> part instanceof Polygon polygon ? polygon.getExteriorRing() : part)
        .map(
            ring ->
                Stream.of(ring.getCoordinates())
                    .map(corner -> new LatLon(corner.y, corner.x))
                    .toList())
        .toList();
  }

  private static String credits(Region region) {
    return region.items().stream()
        .map(
            item ->
                item.kind().label()
                    + ": "
                    + (item.credit().isEmpty() ? item.address().toString() : item.credit()))
        .collect(Collectors.joining("\n"));
  }
}
