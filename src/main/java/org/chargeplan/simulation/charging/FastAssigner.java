package org.chargeplan.simulation.charging;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * The rectangular assignment problem by shortest augmenting paths (Jonker and Volgenant, 1987), on
 * sparse rows. Each vehicle also has a column of its own that stands for "left out".
 */
public final class FastAssigner implements Assigner {
  @Override
  public int[] assign(List<List<Option>> options) {
    int vehicles = options.size();
    double penaltyMin = Assigner.penaltyMin(options);
    var columnsByPlug = new IntIntHashMap();
    var plugsByColumn = new IntArrayList();
    for (int row = 0; row < vehicles; row++) {
      plugsByColumn.add(UNASSIGNED);
    }
    int[][] columns = new int[vehicles][];
    double[][] costs = new double[vehicles][];
    for (int row = 0; row < vehicles; row++) {
      List<Option> own = options.get(row);
      columns[row] = new int[own.size() + 1];
      costs[row] = new double[own.size() + 1];
      for (int edge = 0; edge < own.size(); edge++) {
        int plug = own.get(edge).plug();
        int column = columnsByPlug.getOrDefault(plug, plugsByColumn.size());
        if (column == plugsByColumn.size()) {
          columnsByPlug.put(plug, column);
          plugsByColumn.add(plug);
        }
        columns[row][edge] = column;
        costs[row][edge] = own.get(edge).costMin();
      }
      columns[row][own.size()] = row;
      costs[row][own.size()] = penaltyMin;
    }
    var matching = new Matching(columns, costs, plugsByColumn.size());
    for (int row = 0; row < vehicles; row++) {
      matching.add(row);
    }
    int[] plugs = new int[vehicles];
    Arrays.setAll(plugs, row -> plugsByColumn.get(matching.columnsByRow[row]));
    return plugs;
  }

  /** The cheapest matching of the rows added so far, with the prices that prove it. */
  private static final class Matching {
    private static final int NONE = -1;

    private final int[][] columns;
    private final double[][] costs;
    private final int[] columnsByRow;
    private final int[] rowsByColumn;
    private final double[] rowPrices;
    private final double[] columnPrices;
    private final double[] distances;
    private final int[] cameFrom;
    private final boolean[] settled;

    /** The columns that one search has reached: the settled ones first. */
    private final int[] reached;

    Matching(int[][] columns, double[][] costs, int width) {
      this.columns = columns;
      this.costs = costs;
      columnsByRow = new int[columns.length];
      rowPrices = new double[columns.length];
      rowsByColumn = new int[width];
      columnPrices = new double[width];
      distances = new double[width];
      cameFrom = new int[width];
      settled = new boolean[width];
      reached = new int[width];
      Arrays.fill(columnsByRow, NONE);
      Arrays.fill(rowsByColumn, NONE);
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    void add(int newRow) {
      int reachedCount = 0;
      int settledCount = 0;
      int column = NONE;
      double distance = 0;
      for (int row = newRow; row != NONE; row = rowsByColumn[column]) {
        reachedCount = relax(row, distance, reachedCount);
        int nearest = nearestOpen(settledCount, reachedCount);
        column = reached[nearest];
        reached[nearest] = reached[settledCount];
        reached[settledCount++] = column;
        settled[column] = true;
        distance = distances[column];
      }
      rowPrices[newRow] += distance;
      for (int index = 0; index < reachedCount; index++) {
        int each = reached[index];
        if (settled[each] && each != column) {
          rowPrices[rowsByColumn[each]] += distance - distances[each];
          columnPrices[each] -= distance - distances[each];
        }
        settled[each] = false;
        distances[each] = Double.POSITIVE_INFINITY;
      }
      while (column != NONE) {
        int row = cameFrom[column];
        int released = columnsByRow[row];
        columnsByRow[row] = column;
        rowsByColumn[column] = row;
        column = released;
      }
    }

    private int relax(int row, double distance, int reachedBefore) {
      int count = reachedBefore;
      int[] edges = columns[row];
      double[] edgeCosts = costs[row];
      double base = distance - rowPrices[row];
      for (int edge = 0; edge < edges.length; edge++) {
        int column = edges[edge];
        double through = base + edgeCosts[edge] - columnPrices[column];
        if (through < distances[column] && !settled[column]) {
          if (distances[column] == Double.POSITIVE_INFINITY) {
            reached[count++] = column;
          }
          distances[column] = through;
          cameFrom[column] = row;
        }
      }
      return count;
    }

    /** On a tie a free column wins, which ends the search: identical plugs give many ties. */
    private int nearestOpen(int from, int to) {
      int nearest = from;
      double least = distances[reached[from]];
      for (int index = from + 1; index < to; index++) {
        double distance = distances[reached[index]];
        if (distance < least
            || (distance == least
                && rowsByColumn[reached[index]] == NONE
                && rowsByColumn[reached[nearest]] != NONE)) {
          nearest = index;
          least = distance;
        }
      }
      return nearest;
    }
  }
}
