package org.chargeplan.simulation.rebalancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chargeplan.platform.Thinning;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * The requests expected in each zone in the next hour: mostly what other days had, and partly what
 * today has had of late. It is told of requests as they come, and knows none in advance.
 */
final class Forecast {
  /** Today's weight beside other days. */
  private static final double TODAY_SHARE = 0.2;

  /** Today's requests count for less by a factor of e in this time. */
  private static final double FADING_MIN = 90;

  /** Zones drawn from today's pickups alone need at least so many. */
  private static final int LEAST_PICKUPS = 10;

  private static final int MOST_CLUSTERED = 2000;

  private final PastDemand past;
  private final Travel travel;
  private final List<Request> today = new ArrayList<>();
  private @Nullable Zones zones;
  private int pickupsInZones;

  /** Today's faded requests by zone, as of a time; the first so many are counted. */
  private double[] recent;

  private double recentAtMin;
  private int counted;

  Forecast(PastDemand past, Travel travel) {
    this.past = past;
    this.travel = travel;
    zones = past.zones();
    recent = new double[zones == null ? 0 : zones.count()];
  }

  void note(Request request) {
    today.add(request);
  }

  /**
   * Null while nothing is known. Without other days, they are redrawn as today's pickups double.
   */
  @Nullable Zones zones() {
    if (past.zones() == null && today.size() >= Math.max(LEAST_PICKUPS, 2 * pickupsInZones)) {
      pickupsInZones = today.size();
      List<Request> some = Thinning.evenly(today, MOST_CLUSTERED);
      zones = new Zones(some.stream().map(Request::origin).toList(), travel);
      recent = new double[zones.count()];
      counted = 0;
    }
    return zones;
  }

  /** By zone of the latest {@link #zones}. */
  double[] nextHour(double nowMin) {
    Zones current = Objects.requireNonNull(zones);
    double fade = Cover.exp(-Math.max(0, nowMin - recentAtMin) / FADING_MIN);
    Arrays.setAll(recent, zone -> fade * recent[zone]);
    recentAtMin = nowMin;
    for (; counted < today.size(); counted++) {
      Request request = today.get(counted);
      // A booking has its vehicle already.
      if (request.bookedMin() == request.timeMin()) {
        recent[current.of(request.origin())] +=
            Cover.exp((request.timeMin() - nowMin) / FADING_MIN);
      }
    }
    double todayShare = past.zones() == null ? 1 : TODAY_SHARE;
    double[] expected = new double[recent.length];
    for (int zone = 0; zone < expected.length; zone++) {
      expected[zone] = todayShare * recent[zone] * 60 / FADING_MIN;
      expected[zone] += todayShare < 1 ? (1 - todayShare) * past.inHourFrom(nowMin, zone) : 0;
    }
    return expected;
  }
}
