package org.chargeplan.desktop.basemap;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.stage.WindowEvent;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.files.download.Catalogue;
import org.chargeplan.files.download.TileSource;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.travel.MapFeatures;
import org.chargeplan.travel.Travels;

/** The ground that every map of the window shares: the chosen tiles, or towns and roads. */
public final class BaseMap {
  private static final String SOURCE_KEY = "tiles";
  private static final String NO_TILES = "None (works offline)";

  private final Workbench bench;
  private final ObjectProperty<Optional<TileSource>> source =
      new SimpleObjectProperty<>(Optional.empty());
  private final Menu menu = new Menu("Background map");

  private final Derived<Inputs, StudyArea> area;
  private final Derived<Inputs, RoadSketch> roads;
  private final ObservableValue<Predicate<LatLon>> offRoad;

  public BaseMap(Workbench bench) {
    this.bench = bench;
    offRoad = RoadAccess.offRoad(bench);
    // The threads that load tiles would otherwise keep a closed window in memory.
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> use(Optional.empty()));
    roads =
        new Derived<>(
            bench.tasks(),
            "Drawing the roads",
            (inputs, progress) ->
                RoadSketch.of(
                    Travels.features(Scenario.of("", inputs, Settings.DEFAULTS), progress)
                        .orElseThrow()));
    ObservableValue<Inputs> data = bench.workspace().scenarioProperty().map(Scenario::inputs);
    area =
        new Derived<>(bench.tasks(), "Drawing the map", (inputs, progress) -> StudyArea.of(inputs));
    Ui.watch(() -> area.ask(data.getValue()), data);
    Ui.watch(
        () ->
            Optional.of(data.getValue())
                .filter(inputs -> inputs.roadFile().isPresent())
                .ifPresentOrElse(roads::ask, roads::clear),
        data);
    bench
        .tasks()
        .run(
            "Reading the map catalogue",
            progress -> Catalogue.load(),
            this::offer,
            failure -> {
              bench.notices().failed("Your additions to the map catalogue were left out", failure);
              offer(Catalogue.bundled());
            });
  }

  /** The choice of tiles, for the View menu. */
  public Menu menu() {
    return menu;
  }

  /** The corners of what a map should show as a whole. */
  public List<LatLon> extent() {
    return extent(Set.of());
  }

  /** The same just after an import, whose data is shown even if the rest lies elsewhere. */
  List<LatLon> extent(Set<DataKind> imported) {
    return StudyExtent.of(
        bench.workspace().scenario(), roads.value().orElse(RoadSketch.NONE).corners(), imported);
  }

  /** Tells the positions that no vehicle can reach. Without roads there are none. */
  public ObservableValue<Predicate<LatLon>> offRoad() {
    return offRoad;
  }

  /** Runs when roads have been read, or dropped. */
  void onRoadsChanged(Runnable listener) {
    Ui.watch(listener, roads.stateProperty());
  }

  /** Shows these tiles from now on, or none. */
  void use(Optional<TileSource> tiles) {
    source.set(tiles);
  }

  /**
   * Puts the ground under a map, with its scale and its credits.
   *
   * @param symbols the positions of what town names must not cover
   * @return the layer of those names, to be added above small symbols and below large ones
   */
  public MapLayer addTo(MapView map, Supplier<List<LatLon>> symbols) {
    Supplier<List<Zone>> towns = () -> bench.workspace().scenario().inputs().towns();
    var land =
        new LandLayer(
            towns,
            () -> area.value().orElse(StudyArea.NONE),
            () -> roads.value().orElse(RoadSketch.NONE));
    Ui.watch(() -> map.repaint(Plane.GROUND), area.stateProperty(), roads.stateProperty());
    var labels =
        new TownLabels(
            () ->
                roads
                    .value()
                    .map(RoadSketch::places)
                    .filter(named -> !named.isEmpty())
                    .orElseGet(towns),
            symbols);
    Ui.watch(() -> map.repaint(Plane.PLACES), roads.stateProperty());
    map.addLayer(land);
    addTiles(map, List.of(land, labels));
    return labels;
  }

  /** Adds the tiles, the scale and the credits. The stand-ins show until tiles cover the map. */
  void addTiles(MapView map, List<MapLayer> standIns) {
    var tiles = new TileLayer(map, UserFolders.cache().resolve("tiles"));
    map.addLayer(tiles);
    var credit = Ui.withId("map-credit", new Label());
    credit.getStyleClass().add("map-credit");
    map.addControl(credit, Pos.BOTTOM_RIGHT);
    // On a narrow map the credit wraps beside the scale: it must never be cut short.
    credit.setWrapText(true);
    StackPane.setMargin(credit, new Insets(8, 8, 8, ScaleBar.LONGEST_PX + 16));
    map.addControl(new ScaleBar(map), Pos.BOTTOM_LEFT);
    Ui.watch(() -> tiles.use(source.get()), source);
    Ui.watch(
        () -> {
          TileLayer.Cover cover = tiles.coverProperty().get();
          standIns.forEach(layer -> map.setShown(layer, cover != TileLayer.Cover.SHOWN));
          credit.setText(credit(cover));
          credit.setVisible(!credit.getText().isEmpty());
        },
        tiles.coverProperty(),
        source,
        bench.workspace().scenarioProperty().map(Scenario::inputs));
  }

  private String credit(TileLayer.Cover cover) {
    var parts = new LinkedHashSet<String>();
    if (cover == TileLayer.Cover.UNAVAILABLE || cover == TileLayer.Cover.PATCHY) {
      parts.add(
          cover == TileLayer.Cover.PATCHY
              ? "Some map tiles are unavailable"
              : "Map tiles are unavailable: showing a plain map");
    }
    if (cover != TileLayer.Cover.UNAVAILABLE) {
      source.get().ifPresent(tiles -> parts.add(tiles.attribution()));
    }
    if (bench.workspace().scenario().inputs().roadFile().isPresent()) {
      parts.add(MapFeatures.ATTRIBUTION);
    }
    return String.join("  ·  ", parts);
  }

  private void offer(Catalogue catalogue) {
    var choices = new LinkedHashMap<String, Optional<TileSource>>();
    catalogue.tileSources().forEach(tiles -> choices.put(tiles.name(), Optional.of(tiles)));
    choices.put(NO_TILES, Optional.empty());
    String remembered =
        bench
            .preferences()
            .get(SOURCE_KEY)
            .filter(choices::containsKey)
            .orElse(catalogue.tileSources().get(0).name());
    var group = new ToggleGroup();
    choices.forEach(
        (name, tiles) -> {
          var item = new RadioMenuItem(name);
          item.setMnemonicParsing(false);
          item.setToggleGroup(group);
          item.setSelected(name.equals(remembered));
          item.setOnAction(
              event -> {
                bench.preferences().put(SOURCE_KEY, name);
                use(tiles);
              });
          menu.getItems().add(item);
          if (item.isSelected()) {
            use(tiles);
          }
        });
  }
}
