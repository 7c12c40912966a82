package org.chargeplan.desktop.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.chargeplan.desktop.fleet.Fleets;
import org.chargeplan.desktop.layers.Symbols;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.simulation.charging.AssignmentStudy;
import org.chargeplan.simulation.sites.ChargerGroup;

/** Draws each vehicle to its plug, and dashed to the nearest free one where that is another. */
final class PairLayer implements MapLayer {
  private static final double VEHICLE_PX = 5.5;
  private static final double REACH_PX = 9;
  private static final double HEAD_PX = 9;

  /** An arrow stops short of its site, whose symbol stays in sight. */
  private static final double GAP_PX = 5;

  private static final double FADED = 0.25;

  private final AssignmentModel model;
  private final Selection selection;

  PairLayer(AssignmentModel model, Selection selection) {
    this.model = model;
    this.selection = selection;
  }

  /** Such as "4+0+28": the drive, the wait and the charge in minutes. */
  private static String parts(AssignmentStudy.Pairing pairing) {
    return DoubleStream.of(pairing.driveMin(), pairing.waitMin(), pairing.chargeMin())
        .mapToObj(minutes -> Formats.number(minutes, 0))
        .collect(Collectors.joining("+"));
  }

  static void line(GraphicsContext g, Theme theme, AssignmentRule rule, Point2D from, Point2D to) {
    Point2D along = to.subtract(from).normalize();
    Point2D across = new Point2D(-along.getY(), along.getX()).multiply(HEAD_PX / 2.4);
    Point2D neck = to.subtract(along.multiply(HEAD_PX));
    g.setStroke(colour(theme, rule));
    g.setFill(colour(theme, rule));
    g.setLineWidth(rule == AssignmentRule.PROGRAMME ? 2.5 : 1.4);
    g.setLineCap(StrokeLineCap.BUTT);
    g.setLineDashes(rule == AssignmentRule.PROGRAMME ? new double[0] : new double[] {4, 3});
    g.strokeLine(from.getX(), from.getY(), neck.getX(), neck.getY());
    g.setLineDashes();
    g.fillPolygon(
        new double[] {to.getX(), neck.getX() + across.getX(), neck.getX() - across.getX()},
        new double[] {to.getY(), neck.getY() + across.getY(), neck.getY() - across.getY()},
        3);
  }

  @Override
  public Plane plane() {
    return Plane.MOTION;
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    List<AssignmentStudy.Row> chosen =
        rows().stream()
            .filter(row -> selection.items().contains(new Selected.Vehicle(row.vehicle())))
            .toList();
    g.setGlobalAlpha(chosen.isEmpty() ? 1 : FADED);
    paint(g, view, theme, rows());
    g.setGlobalAlpha(1);
    paint(g, view, theme, chosen);
    paintMinutes(g, view, theme, chosen.isEmpty() ? rows() : chosen);
  }

  @Override
  public Optional<Hit> hit(Viewport view, Point2D pointer) {
    ToDoubleFunction<AssignmentStudy.Row> awayPx = row -> view.at(row.position()).distance(pointer);
    return rows().stream()
        .filter(row -> awayPx.applyAsDouble(row) <= REACH_PX)
        .min(Comparator.comparingDouble(awayPx))
        .map(
            row ->
                new Hit(
                    new Selected.Vehicle(row.vehicle()),
                    Fleets.vehicleName(row.vehicle())
                        + ", at "
                        + Formats.number(100 * row.soc(), 0)
                        + " %",
                    Stream.of(AssignmentRule.values())
                        .map(
                            rule ->
                                rule.label()
                                    + ": "
                                    + rule.of(row).map(PairLayer::words).orElse("no plug"))
                        .toList()));
  }

  private List<AssignmentStudy.Row> rows() {
    return model.decision().map(ChargingDecision::rows).orElse(List.of());
  }

  private static void paint(
      GraphicsContext g, Viewport view, Theme theme, List<AssignmentStudy.Row> rows) {
    for (AssignmentRule rule : List.of(AssignmentRule.NEAREST_FREE, AssignmentRule.PROGRAMME)) {
      for (AssignmentStudy.Row row : rows) {
        Point2D from = view.at(row.position());
        rule.of(row)
            .map(pairing -> view.at(pairing.plug().bank().position()))
            .filter(to -> to.distance(from) > HEAD_PX + GAP_PX)
            .ifPresent(
                to ->
                    line(
                        g,
                        theme,
                        rule,
                        from,
                        to.subtract(to.subtract(from).normalize().multiply(GAP_PX))));
      }
    }
    for (AssignmentStudy.Row row : rows) {
      Point2D at = view.at(row.position());
      Color colour = colour(theme, AssignmentRule.PROGRAMME);
      Symbols.marker(
          g,
          theme,
          at,
          Symbols.Shape.CIRCLE,
          VEHICLE_PX,
          row.assigned().isPresent() ? colour : Symbols.paper(theme));
      Symbols.ring(g, at, VEHICLE_PX - 1, 2, colour);
    }
  }

  /** Beside as many vehicles as leave room for it; the table has them all. */
  private void paintMinutes(
      GraphicsContext g, Viewport view, Theme theme, List<AssignmentStudy.Row> rows) {
    var taken = new ArrayList<Rectangle2D>();
    model
        .decision()
        .ifPresent(
            shown ->
                shown
                    .numbers()
                    .sites()
                    .forEach(
                        site ->
                            taken.add(box(view.at(site.position()), 2 * Symbols.BADGE_RADIUS_PX))));
    rows.forEach(row -> taken.add(box(view.at(row.position()), 2 * VEHICLE_PX)));
    for (AssignmentStudy.Row row : rows) {
      String text = row.assigned().map(PairLayer::parts).orElse("no plug");
      double widthPx = Symbols.tagWidthPx(text) + 4;
      Point2D at = view.at(row.position());
      Stream.of(
              at.add(0, -15),
              at.add(0, 15),
              at.add(widthPx / 2 + 6, 0),
              at.add(-widthPx / 2 - 6, 0))
          .filter(place -> taken.stream().noneMatch(box(place, widthPx)::intersects))
          .findFirst()
          .ifPresent(
              place -> {
                taken.add(box(place, widthPx));
                Symbols.tag(g, theme, place, text, colour(theme, AssignmentRule.PROGRAMME));
              });
    }
  }

  private static Rectangle2D box(Point2D centre, double widthPx) {
    return new Rectangle2D(centre.getX() - widthPx / 2, centre.getY() - 7, widthPx, 14);
  }

  private static String words(AssignmentStudy.Pairing pairing) {
    ChargerGroup site = pairing.plug().bank();
    return site.label() + ", " + Formats.brief(site.ratedKw()) + " kW; " + parts(pairing) + " min";
  }

  private static Color colour(Theme theme, AssignmentRule rule) {
    return rule == AssignmentRule.PROGRAMME
        ? theme.pick("#00785a", "#3fd6a8")
        : theme.pick("#a40e26", "#ff8f8f");
  }
}
