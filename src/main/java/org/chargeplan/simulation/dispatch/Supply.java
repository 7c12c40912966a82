package org.chargeplan.simulation.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.chargeplan.simulation.fleet.Tour;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles that take requests, as the columns of a {@link TourTable}: the longest tour first.
 * All that wait at one depot would cost the same, and share a column; most of a large fleet does.
 */
final class Supply {
  /** One vehicle, or those that wait at one depot. */
  static final class Column {
    /** For a depot, any of its vehicles. */
    final Vehicle vehicle;

    /** For a depot, the numbers of the vehicles that wait there. */
    final @Nullable BitSet waiting;

    private int position;

    /** Zero while it offers nothing. */
    private int legs;

    private boolean isStale;

    private Column(Vehicle vehicle, @Nullable BitSet waiting, int position) {
      this.vehicle = vehicle;
      this.waiting = waiting;
      this.position = position;
    }
  }

  private final TourTable table;
  private final Column[] byVehicle;
  private final Column[] byDepot;
  private final Column[] byPosition;
  private final Column[] stale;
  private int staleCount;

  /** For each leg from the first on, how many columns have it. The last count is zero. */
  private int[] counts = new int[4];

  Supply(List<Vehicle> fleet, TourTable table) {
    this.table = table;
    var all = new ArrayList<Column>();
    fleet.forEach(vehicle -> all.add(new Column(vehicle, null, all.size())));
    byVehicle = all.toArray(Column[]::new);
    byDepot = new Column[fleet.stream().mapToInt(Vehicle::depotIndex).max().orElse(-1) + 1];
    for (Vehicle vehicle : fleet) {
      if (byDepot[vehicle.depotIndex()] == null) {
        byDepot[vehicle.depotIndex()] = new Column(vehicle, new BitSet(), all.size());
        all.add(byDepot[vehicle.depotIndex()]);
      }
    }
    byPosition = all.toArray(Column[]::new);
    stale = new Column[all.size()];
    fleet.forEach(this::changed);
  }

  /** Up to a zero. Not to be changed. */
  int[] counts() {
    return counts;
  }

  Column at(int position) {
    return byPosition[position];
  }

  /** The vehicle is read at the next {@link #refresh}, as it often changes again before that. */
  void changed(Vehicle vehicle) {
    markStale(byVehicle[vehicle.index()]);
  }

  /** Brings the table up to date. The positions hold until the next call. */
  void refresh() {
    int changed = staleCount;
    for (int index = 0; index < changed; index++) {
      Column column = stale[index];
      Vehicle vehicle = column.vehicle;
      Tour tour = vehicle.tour();
      Column depot = byDepot[vehicle.depotIndex()];
      BitSet waiting = Objects.requireNonNull(depot.waiting);
      boolean offers = vehicle.takesRequestsUntilMin() > Double.NEGATIVE_INFINITY;
      boolean waits =
          offers
              && tour.stops() == 0
              && vehicle.schedule().isParked()
              && tour.place(0).equals(vehicle.depot());
      waiting.set(vehicle.index(), waits);
      resize(column, offers && !waits ? table.legsOf(tour) : 0);
      resize(depot, waiting.isEmpty() ? 0 : 1);
    }
    while (staleCount > 0) {
      Column column = stale[--staleCount];
      column.isStale = false;
      if (column.legs > 0 && column.waiting == null) {
        table.write(column.position, column.vehicle);
      } else if (column.legs > 0) {
        table.writeDepot(column.position, column.vehicle.depot());
      }
    }
  }

  /** For each leg gained or lost, it trades places with the column at the edge of its peers. */
  private void resize(Column column, int legs) {
    if (legs >= counts.length) {
      counts = Arrays.copyOf(counts, 2 * legs);
    }
    while (column.legs < legs) {
      swap(column, byPosition[counts[column.legs++]++]);
    }
    while (column.legs > legs) {
      swap(column, byPosition[--counts[--column.legs]]);
    }
  }

  private void swap(Column one, Column other) {
    int position = one.position;
    one.position = other.position;
    other.position = position;
    byPosition[one.position] = one;
    byPosition[position] = other;
    markStale(one);
    markStale(other);
  }

  private void markStale(Column column) {
    if (!column.isStale) {
      column.isStale = true;
      stale[staleCount++] = column;
    }
  }
}
