package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.chargeplan.scenario.sites.Layout;

/** The course of a search: what it tried and what it would choose now. */
final class SearchHistory {
  private final LayoutSpace room;
  private final Consumer<ConvergencePoint> listener;
  private final List<ConvergencePoint> history = new ArrayList<>();
  private final AtomicInteger simulatedDays = new AtomicInteger();
  private final Plan kmeans;
  private Layout best;
  private double kmeansValue;

  SearchHistory(LayoutSpace room, Plan kmeans, Consumer<ConvergencePoint> listener) {
    this.room = room;
    this.kmeans = kmeans;
    this.listener = listener;
    best = room.layout(kmeans);
  }

  Plan kmeans() {
    return kmeans;
  }

  void setKmeansValue(double value) {
    kmeansValue = value;
  }

  /** May be called from any thread. */
  void countDays(int days) {
    simulatedDays.addAndGet(days);
  }

  void add(Plan tried, double value, Plan bestSoFar, double bestValue) {
    best = room.layout(bestSoFar);
    var evaluation =
        new ConvergencePoint(
            history.size() + 1, room.layout(tried), value, best, bestValue, kmeansValue);
    history.add(evaluation);
    listener.accept(evaluation);
  }

  SearchResult result(Method method, boolean cancelled) {
    return new SearchResult(
        method, best, room.layout(kmeans), List.copyOf(history), simulatedDays.get(), cancelled);
  }
}
