package org.chargeplan.scenario.demand;

import java.util.List;

/** What the planner knows about demand. */
public sealed interface TripSource {

  /** Real trips, one entry a date, in order of date. */
  record Recorded(List<RecordedDay> days) implements TripSource {
    public Recorded {
      days = List.copyOf(days);
    }
  }

  /**
   * The trips of one date over all 24 hours, in order of time.
   *
   * @param date as it should be shown; empty if the file has times only
   * @param trips not copied, so that a reader can back millions of them by compact arrays
   */
  record RecordedDay(String date, List<Trip> trips) {}

  /** Trips are generated between weighted zones, with the lengths that the settings give. */
  record Zones(List<Zone> zones) implements TripSource {
    public Zones {
      zones = List.copyOf(zones);
    }
  }

  /** Trips are generated from an origin-destination table. */
  record Flows(List<Flow> flows) implements TripSource {
    public Flows {
      flows = List.copyOf(flows);
    }
  }

  /** One cell of an origin-destination table. The zones' own weights play no part. */
  record Flow(Zone origin, Zone destination, double weight) {}
}
