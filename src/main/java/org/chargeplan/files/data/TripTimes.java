package org.chargeplan.files.data;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.chargeplan.files.columns.Durations;
import org.chargeplan.files.columns.Numbers;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.RowFault;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.columns.Timestamps;
import org.chargeplan.files.columns.Timestamps.Moment;
import org.chargeplan.files.table.Text;

/**
 * Reads how long ahead a trip was booked, and how long its ride took. The trip is a request with or
 * without them, so one that cannot be right is counted and passed over.
 */
final class TripTimes {
  /** A longer ride is a meter that was left running. */
  private static final double LONGEST_RIDE_S = 6 * 3600;

  /** A typical ride takes more seconds than this, and fewer minutes. */
  private static final double SECONDS_OR_MINUTES = 90;

  /** Without dates, a booking just after its time would otherwise seem to be a day ahead. */
  private static final double CLOCK_SLIP_S = 600;

  private static final double DAY_S = 86_400;

  /** The notice is 0 for a trip that is asked for at once. */
  record Spans(double noticeS, OptionalDouble durationS) {}

  private final Rows rows;
  private final Timestamps timestamps;
  private final int durationUnitS;

  TripTimes(Rows rows, Timestamps timestamps) {
    this.rows = rows;
    this.timestamps = timestamps;
    int column = rows.columns().of(Role.DURATION);
    durationUnitS =
        Durations.unitIn(rows.table().header().cell(column)).orElseGet(() -> unitOfValues(column));
  }

  Spans of(Row row, Moment moment) {
    return new Spans(noticeS(row, moment), durationS(row, moment));
  }

  private double noticeS(Row row, Moment moment) {
    try {
      double noticeS = -timestamps.secondsAfter(moment, row, Role.BOOKED_AT, -1).orElse(0);
      boolean slipped =
          noticeS > DAY_S - CLOCK_SLIP_S
              && row.value(Role.BOOKED_AT).length() <= "07:30:00".length();
      if (noticeS >= 0 && !slipped) {
        return noticeS;
      }
      row.assume("a trip that was booked after its time is taken to be asked for at once");
    } catch (RowFault unreadable) {
      row.assume(
          "where the time of booking cannot be read, the trip is taken to be asked for at once");
    }
    return 0;
  }

  private OptionalDouble durationS(Row row, Moment moment) {
    double seconds;
    if (!row.value(Role.DURATION).isEmpty()) {
      seconds = Durations.seconds(row, Role.DURATION, durationUnitS);
    } else if (!row.value(Role.DROPOFF_TIME).isEmpty()) {
      seconds = untilDropoffS(row, moment);
    } else {
      return OptionalDouble.empty();
    }
    if (seconds > 0 && seconds <= LONGEST_RIDE_S) {
      return OptionalDouble.of(seconds);
    }
    row.assume(
        "a duration that is unreadable, not above 0 or over 6 hours is not compared with travel times");
    return OptionalDouble.empty();
  }

  private double untilDropoffS(Row row, Moment moment) {
    try {
      return timestamps.secondsAfter(moment, row, Role.DROPOFF_TIME, 1).orElse(Double.NaN)
          - timestamps.secondsAfter(moment, row, Role.PICKUP_TIME, 1).orElse(0);
    } catch (RowFault unreadable) {
      return Double.NaN;
    }
  }

  private int unitOfValues(int column) {
    double[] numbers =
        rows.table().firstRows().stream()
            .mapToDouble(line -> Numbers.parse(line.cell(column)))
            .filter(number -> number > 0)
            .toArray();
    if (numbers.length == 0) {
      return 1;
    }
    boolean seconds = new Median().evaluate(numbers) > SECONDS_OR_MINUTES;
    rows.remark(
        Text.quoted(rows.table().header().cell(column))
            + " was read as "
            + (seconds ? "seconds" : "minutes")
            + "; if it is not, end the column's name with _s or _min");
    return seconds ? 1 : 60;
  }
}
