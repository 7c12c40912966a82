package org.chargeplan.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shares real dates out among fitting (a quarter), choosing (a quarter) and validating (half): a
 * systematic sample, stratified by weekday. Each list is ordered so that its first few dates
 * already cover the weekdays and the seasons. With under three dates, the lists share some.
 */
record DateSplit(
    List<ServiceDate> fitting, List<ServiceDate> choosing, List<ServiceDate> validating) {
  private static final int FIT = 0;
  private static final int CHOOSE = 1;
  private static final int VALIDATE = 2;

  /** How the weeks of one weekday are dealt out. */
  private static final int[] TURNS = {VALIDATE, FIT, VALIDATE, CHOOSE};

  private static final double[] SHARES = {0.25, 0.25, 0.5};

  /** Its multiples fill the span evenly, however few are taken. */
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  /** Of at least one date, in order. */
  static DateSplit of(List<ServiceDate> dates) {
    List<List<ServiceDate>> parts =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int weekday = 0;
    for (List<ServiceDate> weeks : byWeekday(dates)) {
      // Each weekday starts one turn on, so that no part gets whole weeks, unless that tips the
      // shares.
      List<Integer> starts = IntStream.range(weekday, weekday + TURNS.length).boxed().toList();
      int start =
          Collections.min(
              starts, Comparator.comparingDouble(turn -> imbalance(parts, weeks.size(), turn)));
      for (int week = 0; week < weeks.size(); week++) {
        parts.get(TURNS[(start + week) % TURNS.length]).add(weeks.get(week));
      }
      weekday++;
    }
    for (List<ServiceDate> part : parts) {
      List<ServiceDate> largest = Collections.max(parts, Comparator.comparingInt(List::size));
      if (part.isEmpty() && largest.size() > 1) {
        part.add(largest.remove(0));
      }
    }
    List<ServiceDate> validating = spread(parts.get(VALIDATE));
    List<ServiceDate> choosing = spread(parts.get(CHOOSE));
    List<ServiceDate> fitting = or(spread(parts.get(FIT)), or(choosing, validating));
    return new DateSplit(fitting, or(choosing, fitting), validating);
  }

  private static List<ServiceDate> or(List<ServiceDate> dates, List<ServiceDate> ifNone) {
    return dates.isEmpty() ? ifNone : dates;
  }

  /** How far the parts would be from their shares with so many more dates, dealt from a turn. */
  private static double imbalance(List<List<ServiceDate>> parts, int more, int start) {
    int[] sizes = parts.stream().mapToInt(List::size).toArray();
    IntStream.range(start, start + more).forEach(turn -> sizes[TURNS[turn % TURNS.length]]++);
    int total = IntStream.of(sizes).sum();
    return IntStream.range(0, sizes.length)
        .mapToDouble(part -> Math.pow(sizes[part] - SHARES[part] * total, 2))
        .sum();
  }

  /** The weekdays take turns in proportion, and each jumps about the span. */
  private static List<ServiceDate> spread(List<ServiceDate> dates) {
    record Turn(double due, ServiceDate date) {}
    Collection<List<ServiceDate>> weekdays = byWeekday(dates);
    var turns = new ArrayList<Turn>();
    int weekday = 0;
    for (List<ServiceDate> weeks : weekdays) {
      var left = new TreeMap<Double, ServiceDate>();
      for (ServiceDate date : weeks) {
        left.put((left.size() + 0.5) / weeks.size(), date);
      }
      for (int turn = 0; turn < weeks.size(); turn++) {
        double aim = (turn * GOLDEN_SECTION + (weekday + 0.5) / weekdays.size()) % 1;
        var nearest =
            Collections.min(
                left.entrySet(), Comparator.comparingDouble(each -> Math.abs(each.getKey() - aim)));
        double phase = weekday * GOLDEN_SECTION % 1;
        turns.add(new Turn((turn + phase) / weeks.size(), nearest.getValue()));
        left.remove(nearest.getKey());
      }
      weekday++;
    }
    return turns.stream().sorted(Comparator.comparingDouble(Turn::due)).map(Turn::date).toList();
  }

  private static Collection<List<ServiceDate>> byWeekday(List<ServiceDate> dates) {
    return dates.stream()
        .collect(Collectors.groupingBy(ServiceDate::weekday, TreeMap::new, Collectors.toList()))
        .values();
  }
}
