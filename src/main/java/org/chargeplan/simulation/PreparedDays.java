package org.chargeplan.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chargeplan.demand.Day;
import org.chargeplan.demand.Demand;
import org.chargeplan.travel.Travel;

/** Draws days and puts them on the network, and remembers them. Safe for many threads. */
final class PreparedDays {
  /** About 90 MB of prepared requests. Beyond that, only the days asked for last are kept. */
  private static final int MOST_KEPT_REQUESTS = 600_000;

  /** Enough for a day and its warm-up, so that threads share days that are too large to keep. */
  private static final int RECENT_DAYS = 3;

  private final Demand demand;
  private final Travel travel;
  private final Map<Day, PreparedDay> kept = new ConcurrentHashMap<>();
  private final Deque<PreparedDay> recent = new ArrayDeque<>();
  private long keptRequests;

  PreparedDays(Demand demand, Travel travel) {
    this.demand = demand;
    this.travel = travel;
  }

  Demand demand() {
    return demand;
  }

  PreparedDay get(Day day) {
    PreparedDay ready = kept.get(day);
    if (ready == null) {
      ready = PreparedDay.of(day, demand.trips(day), travel);
      keep(ready);
    }
    return ready;
  }

  private synchronized void keep(PreparedDay ready) {
    if (kept.putIfAbsent(ready.day(), ready) != null) {
      return;
    }
    if (keptRequests < MOST_KEPT_REQUESTS) {
      keptRequests += ready.trips() + 1L;
    } else {
      recent.addLast(ready);
      if (recent.size() > RECENT_DAYS) {
        kept.remove(recent.removeFirst().day());
      }
    }
  }
}
