package org.chargeplan.travel.graph;

import java.util.BitSet;
import org.chargeplan.scenario.LatLon;

/**
 * Finds the nearest of some nodes. They are sorted into a grid, row by row, with their coordinates
 * side by side: a simulated day asks for every trip end, so a query must touch little memory.
 */
public final class NodeIndex {
  private static final double LEAST_CELL_KM = 0.08;
  private static final int MOST_CELLS_PER_NODE = 4;

  private final LatLon corner;
  private final double cellLat;
  private final double cellLon;
  private final int rows;
  private final int columns;
  private final int[] firstOfCell;
  private final int[] nodes;

  /** Degrees north and east of the corner, in pairs. */
  private final float[] offsets;

  public NodeIndex(RoadNetwork network, BitSet members) {
    corner = network.southWest();
    LatLon far = network.northEast();
    double squeeze = squeeze((corner.lat() + far.lat()) / 2);
    double height = far.lat() - corner.lat();
    double width = (far.lon() - corner.lon()) * squeeze;
    double cells = MOST_CELLS_PER_NODE * (members.cardinality() + 1.0);
    cellLat =
        Math.max(
            LEAST_CELL_KM / LatLon.KM_PER_DEGREE,
            Math.max(Math.sqrt(height * width / cells), (height + width) / cells));
    cellLon = cellLat / squeeze;
    rows = (int) (height / cellLat) + 1;
    columns = (int) (width / cellLat) + 1;
    firstOfCell = new int[rows * columns + 1];
    nodes = new int[members.cardinality()];
    offsets = new float[2 * nodes.length];
    members.stream().forEach(node -> firstOfCell[cell(network, node)]++);
    for (int cell = 1; cell < firstOfCell.length; cell++) {
      firstOfCell[cell] += firstOfCell[cell - 1];
    }
    for (int node : members.stream().toArray()) {
      int slot = --firstOfCell[cell(network, node)];
      nodes[slot] = node;
      offsets[2 * slot] = (float) (network.lat(node) - corner.lat());
      offsets[2 * slot + 1] = (float) (network.lon(node) - corner.lon());
    }
  }

  /** The nearest node within a distance, or {@link Dijkstra#NONE}. */
  public int nearest(LatLon position, double withinKm) {
    double north = position.lat() - corner.lat();
    double east = position.lon() - corner.lon();
    double squeeze = squeeze(position.lat());
    double limit = withinKm / LatLon.KM_PER_DEGREE;
    for (double reach = Math.min(limit, cellLat); ; reach = Math.min(limit, 2 * reach)) {
      int best = Dijkstra.NONE;
      double bestSquare = reach * reach;
      int firstColumn = column(east - reach / squeeze);
      int lastColumn = column(east + reach / squeeze);
      int lastRow = row(north + reach);
      for (int row = row(north - reach); row <= lastRow; row++) {
        int end = firstOfCell[row * columns + lastColumn + 1];
        for (int slot = firstOfCell[row * columns + firstColumn]; slot < end; slot++) {
          double up = offsets[2 * slot] - north;
          double across = (offsets[2 * slot + 1] - east) * squeeze;
          double square = up * up + across * across;
          if (square <= bestSquare) {
            bestSquare = square;
            best = slot;
          }
        }
      }
      if (best != Dijkstra.NONE || reach >= limit) {
        return best == Dijkstra.NONE ? best : nodes[best];
      }
    }
  }

  private int cell(RoadNetwork network, int node) {
    return row(network.lat(node) - corner.lat()) * columns
        + column(network.lon(node) - corner.lon());
  }

  private int row(double north) {
    return Math.max(0, Math.min(rows - 1, (int) (north / cellLat)));
  }

  private int column(double east) {
    return Math.max(0, Math.min(columns - 1, (int) (east / cellLon)));
  }

  /** The length of a degree of longitude in degrees of latitude; kept above zero at the poles. */
  private static double squeeze(double lat) {
    return Math.max(0.01, Math.cos(Math.toRadians(lat)));
  }
}
