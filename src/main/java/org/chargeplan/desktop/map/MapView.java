package org.chargeplan.desktop.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.scenario.LatLon;

/** Paints layers on stacked canvases. Requests to repaint are gathered until the next frame. */
public final class MapView extends StackPane {
  /** Closer to the edge than this, a symbol is cut off or under a control. */
  private static final double EDGE_PX = 16;

  private final ReadOnlyObjectWrapper<Viewport> viewport =
      new ReadOnlyObjectWrapper<>(new Viewport(new Point2D(0.5, 0.4), 2, 0, 0));
  private final ObservableValue<Theme> theme;
  private final ObservableList<MapLayer> layers = FXCollections.observableArrayList();
  private final ObservableSet<MapLayer> hidden = FXCollections.observableSet(new HashSet<>());
  private final Map<Plane, Canvas> canvases = new EnumMap<>(Plane.class);
  private final Set<Plane> stale = EnumSet.noneOf(Plane.class);
  private final Pane surface = new Pane();
  private final MapGestures gestures;

  /** What the view keeps fitting as it is resized, until the planner moves it. */
  private List<LatLon> fitted = List.of();

  public MapView(ObservableValue<Theme> theme, Selection selection) {
    this.theme = theme;
    for (Plane plane : Plane.values()) {
      var canvas = new Canvas();
      canvas.widthProperty().bind(widthProperty());
      canvas.heightProperty().bind(heightProperty());
      canvases.put(plane, canvas);
      surface.getChildren().add(canvas);
    }
    var clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    surface.setMinSize(0, 0);
    getStyleClass().add("map");
    getChildren().add(surface);
    gestures = new MapGestures(this, surface, selection);
    Ui.watch(this::followSize, widthProperty(), heightProperty());
    Ui.watch(this::repaintAll, viewport, theme);
  }

  public Viewport viewport() {
    return viewport.get();
  }

  public ReadOnlyObjectProperty<Viewport> viewportProperty() {
    return viewport.getReadOnlyProperty();
  }

  public MapGestures gestures() {
    return gestures;
  }

  public void addLayer(MapLayer layer) {
    setShown(layer, layer.legend().map(Legend::shownAtFirst).orElse(true));
    layers.add(layer);
  }

  public void setShown(MapLayer layer, boolean shown) {
    if (shown) {
      hidden.remove(layer);
    } else {
      hidden.add(layer);
    }
    repaint(layer.plane());
  }

  public boolean isShown(MapLayer layer) {
    return !hidden.contains(layer);
  }

  /** Lays a control over the map. */
  public void addControl(Region control, Pos corner) {
    control.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(control, corner);
    StackPane.setMargin(control, new Insets(8));
    getChildren().add(control);
  }

  public void repaint(Plane plane) {
    stale.add(plane);
    requestLayout();
  }

  public void fit(Collection<LatLon> positions) {
    fitted = List.copyOf(positions);
    viewport.set(viewport().fitted(fitted));
  }

  public void centreOn(LatLon position) {
    moveTo(viewport().centredOn(position));
  }

  /** Moves the map only if the position is not in view. */
  public void reveal(LatLon position) {
    if (!viewport().shows(viewport().at(position), -EDGE_PX)) {
      centreOn(position);
    }
  }

  /** Whether the view is still as {@link #fit} left it. */
  public boolean isFitted() {
    return !fitted.isEmpty();
  }

  public void zoomBy(double levels) {
    moveTo(viewport().zoomed(levels, viewport().middle()));
  }

  /** Shows the same place at the same zoom as another view, at this map's own size. */
  public void moveTo(Viewport other) {
    Viewport moved = other.sized(getWidth(), getHeight());
    if (!moved.equals(viewport())) {
      fitted = List.of();
      viewport.set(moved);
    }
  }

  private void paint(Plane plane) {
    stale.remove(plane);
    GraphicsContext g = Objects.requireNonNull(canvases.get(plane)).getGraphicsContext2D();
    g.clearRect(0, 0, getWidth(), getHeight());
    for (MapLayer layer : layers) {
      if (layer.plane() == plane && isShown(layer)) {
        g.save();
        layer.paint(g, viewport(), theme.getValue());
        g.restore();
      }
    }
  }

  ObservableList<MapLayer> layers() {
    return layers;
  }

  /** Runs after any layer was switched on or off. */
  public void onShownChanged(Runnable listener) {
    hidden.addListener((Observable changed) -> listener.run());
  }

  /** The layers on show, the topmost first. */
  List<MapLayer> topDown() {
    var shown =
        new ArrayList<>(
            layers.stream()
                .filter(this::isShown)
                .sorted(Comparator.comparing(MapLayer::plane))
                .toList());
    Collections.reverse(shown);
    return shown;
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (getWidth() > 0 && getHeight() > 0) {
      List.copyOf(stale).forEach(this::paint);
    }
  }

  private void followSize() {
    viewport.set(viewport().sized(getWidth(), getHeight()).fitted(fitted));
  }

  private void repaintAll() {
    Arrays.stream(Plane.values()).forEach(this::repaint);
  }
}
