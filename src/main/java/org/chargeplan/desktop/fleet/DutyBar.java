package org.chargeplan.desktop.fleet;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.chargeplan.scenario.settings.DailySpan;

/** One row's shift and break on a line of 24 hours, over the service hours. */
final class DutyBar extends Pane {
  private static final double HEIGHT_PX = 12;

  /** A piece of the line, in minutes from its start. */
  private record Piece(Region bar, int fromMin, int toMin) {}

  private final List<Piece> pieces = new ArrayList<>();

  DutyBar() {
    setPrefHeight(HEIGHT_PX);
    setMaxHeight(HEIGHT_PX);
    getStyleClass().add("duty-bar");
  }

  /** Midnight, unless that would cut the service hours in two. */
  static int firstMin(DailySpan service) {
    return service.endMin() > DailySpan.DAY_MIN
        ? service.startMin() - (DailySpan.DAY_MIN - service.minutes()) / 120 * 60
        : 0;
  }

  void show(TypedRow row, DailySpan service) {
    pieces.clear();
    add("open", service, service);
    add("shift", row.shift(service), service);
    row.whole(FleetColumn.BREAK_START)
        .ifPresent(
            startMin ->
                add(
                    "rest",
                    new DailySpan(startMin, startMin + row.whole(FleetColumn.BREAK_MIN).orElse(0)),
                    service));
    getChildren().setAll(pieces.stream().map(Piece::bar).toList());
  }

  private void add(String styleClass, DailySpan span, DailySpan service) {
    int fromMin = Math.floorMod(span.startMin() - firstMin(service), DailySpan.DAY_MIN);
    int toMin = fromMin + span.minutes();
    addPiece(styleClass, fromMin, Math.min(toMin, DailySpan.DAY_MIN));
    if (toMin > DailySpan.DAY_MIN) {
      addPiece(styleClass, 0, toMin - DailySpan.DAY_MIN);
    }
  }

  private void addPiece(String styleClass, int fromMin, int toMin) {
    var bar = new Region();
    bar.getStyleClass().add(styleClass);
    bar.setManaged(false);
    pieces.add(new Piece(bar, fromMin, toMin));
  }

  @Override
  protected void layoutChildren() {
    double pxPerMin = getWidth() / DailySpan.DAY_MIN;
    pieces.forEach(
        piece ->
            piece
                .bar()
                .resizeRelocate(
                    piece.fromMin() * pxPerMin,
                    0,
                    (piece.toMin() - piece.fromMin()) * pxPerMin,
                    getHeight()));
  }
}
