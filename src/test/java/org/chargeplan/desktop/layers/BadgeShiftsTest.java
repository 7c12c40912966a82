package org.chargeplan.desktop.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.sites.Candidate;
import org.junit.jupiter.api.Test;

class BadgeShiftsTest {
  private static final LatLon HERE = new LatLon(49.6, 6.1);
  private static final Viewport VIEW = new Viewport(Viewport.world(HERE), 10, 600, 400);

  @Test
  void badgesOnADepotLeaveItAndEachOtherInSight() {
    List<Candidate> sites = Stream.of("a", "b", "c").map(id -> Candidate.at(id, "", HERE)).toList();
    var shifts = new BadgeShifts(sites, List.of(Candidate.at("depot", "", HERE)));

    List<Point2D> badges = sites.stream().map(site -> shifts.of(site.id(), VIEW)).toList();

    for (int one = 0; one < badges.size(); one++) {
      assertThat(badges.get(one).magnitude()).isBetween(Symbols.BADGE_RADIUS_PX + 6, 40.0);
      assertThat(badges.get(one).distance(badges.get((one + 1) % badges.size())))
          .isGreaterThan(2 * Symbols.BADGE_RADIUS_PX);
    }
  }

  @Test
  void aBadgeReturnsToItsSiteOnceTheMapIsCloseEnough() {
    var shifts =
        new BadgeShifts(
            List.of(Candidate.at("a", "", HERE.moved(0.5, 0))),
            List.of(Candidate.at("depot", "", HERE)));

    assertThat(shifts.of("a", VIEW)).isNotEqualTo(Point2D.ZERO);
    assertThat(shifts.of("a", new Viewport(VIEW.centre(), 14, 600, 400))).isEqualTo(Point2D.ZERO);
  }
}
