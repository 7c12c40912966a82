package org.chargeplan.travel.matrix;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.travel.RoadNetwork;
import org.chargeplan.travel.cache.RoadCache;
import org.chargeplan.travel.graph.Dijkstra;
import org.chargeplan.travel.graph.Graph;
import org.chargeplan.travel.graph.Roads;

/**
 * The time and the length of the quickest way between any two stops. Immutable.
 *
 * <p>An entry has 16 bits, because a day's speed depends on how little memory its lookups touch.
 * Entries are rounded up, which keeps the triangle inequality exactly. Times are kept by row and by
 * column, so that questions from one stop, or into one, stay within a few kilobytes.
 *
 * <p>A stop added later brings a row and a column that reach as far as itself. The older rows are
 * shared and stay short, so a lookup beyond a row's end goes to the newer stop's column.
 */
public final class StopTables {
  private static final String STAGE = "Working out travel times";
  private static final int STOPS_PER_JOB = 16;

  /** Time by row and by column, and length by row. */
  private static final int BYTES_PER_PAIR = 3 * Character.BYTES;

  /** The parallel collector keeps lasting objects in two thirds of the heap. */
  private static final double USABLE_HEAP_SHARE = 0.55;

  /** What one count of an entry stands for: the least with which any way of the network fits. */
  private record Units(int ms, int dm) {
    static Units of(Roads roads, int anyNode) {
      double longestMs =
          new Dijkstra(roads.forward()).from(anyNode).finish().longestMs()
              + (double) new Dijkstra(roads.backward()).from(anyNode).finish().longestMs();
      RoadNetwork network = roads.network();
      int topKmh =
          IntStream.range(0, network.lineCount())
              .map(line -> Math.max(network.kmh(line, true), network.kmh(line, false)))
              .max()
              .orElseThrow();
      // Each node adds up to a decimetre by rounding.
      double longestDm =
          longestMs / Graph.MS_PER_HOUR * topKmh * Graph.DM_PER_KM + network.nodeCount();
      return new Units(
          (int) (longestMs / Character.MAX_VALUE) + 1, (int) (longestDm / Character.MAX_VALUE) + 1);
    }

    /** Fills a row or a column from a finished search. */
    void fill(char[] times, char[] lengths, Dijkstra search, IntUnaryOperator nodeOfStop) {
      for (int stop = 0; stop < times.length; stop++) {
        long cost = search.cost(nodeOfStop.applyAsInt(stop));
        times[stop] = (char) ((Graph.ms(cost) + ms - 1) / ms);
        lengths[stop] = (char) Math.min(Character.MAX_VALUE, (Graph.dm(cost) + dm - 1) / dm);
      }
    }
  }

  private final int[] nodes;
  private final Units units;
  private final double minutesPerCount;
  private final double kmPerCount;
  private final char[][] timeRows;
  private final char[][] timeColumns;
  private final char[][] lengthRows;

  /** Empty but for the stops that were added later. */
  private final char[][] lengthColumns;

  private StopTables(
      int[] nodes,
      Units units,
      char[][] timeRows,
      char[][] timeColumns,
      char[][] lengthRows,
      char[][] lengthColumns) {
    this.nodes = nodes;
    this.units = units;
    this.minutesPerCount = units.ms * 60 / Graph.MS_PER_HOUR;
    this.kmPerCount = units.dm / Graph.DM_PER_KM;
    this.timeRows = timeRows;
    this.timeColumns = timeColumns;
    this.lengthRows = lengthRows;
    this.lengthColumns = lengthColumns;
  }

  private StopTables(int[] nodes, Units units, char[][] timeRows, char[][] lengthRows) {
    this(nodes, units, timeRows, transposed(timeRows), lengthRows, new char[nodes.length][0]);
  }

  /** Refuses tables that cannot fit, before any time is spent on them. */
  public static void checkRoom(int stops, long heapBytes) {
    long neededBytes = (long) BYTES_PER_PAIR * stops * stops;
    if (neededBytes > heapBytes * USABLE_HEAP_SHARE) {
      int fitting = (int) Math.sqrt(heapBytes * USABLE_HEAP_SHARE / 2 / BYTES_PER_PAIR) / 100 * 100;
      throw new InputException(
          String.format(
              Locale.ROOT,
              "There is too little memory for the travel times between %d road stops: they need %d MB of the %d MB that ChargePlan may use in all",
              stops,
              neededBytes >> 20,
              heapBytes >> 20),
          String.format(
              Locale.ROOT,
              "Set %s to %d, or allow more memory by setting the variable JAVA_TOOL_OPTIONS to -Xmx%dg",
              Keys.MAX_STOPS.key(),
              fitting,
              ((3 * neededBytes) >> 30) + 1));
    }
  }

  /** One search from each stop. */
  public static StopTables fill(Stops stops, Workers workers, Progress progress) {
    progress.report(STAGE, 0);
    int count = stops.nodes().length;
    Units units = Units.of(stops.roads(), stops.nodes()[0]);
    Graph graph = StopGraph.of(stops.roads().forward(), stops.nodes(), progress);
    char[][] times = new char[count][count];
    char[][] lengths = new char[count][count];
    workers.map(
        IntStream.iterate(0, first -> first < count, first -> first + STOPS_PER_JOB)
            .boxed()
            .toList(),
        first -> {
          var search = new Dijkstra(graph);
          for (int stop = first; stop < Math.min(count, first + STOPS_PER_JOB); stop++) {
            units.fill(
                times[stop],
                lengths[stop],
                search.reset().from(stop).finish(),
                IntUnaryOperator.identity());
          }
          return first;
        },
        STAGE,
        progress);
    return new StopTables(stops.nodes(), units, times, lengths);
  }

  public static StopTables read(RoadCache.Source in) throws IOException {
    int[] nodes = in.ints();
    int[] units = in.ints();
    return new StopTables(
        nodes, new Units(units[0], units[1]), in.square(nodes.length), in.square(nodes.length));
  }

  /** Only for tables to which no stop was added. */
  public void write(RoadCache.Sink out) throws IOException {
    out.ints(nodes);
    out.ints(new int[] {units.ms, units.dm});
    out.square(timeRows);
    out.square(lengthRows);
  }

  /** With more stops, at the cost of two searches for each. */
  public StopTables plus(int[] moreNodes, Roads roads, Workers workers, Progress progress) {
    int[] all = IntStream.concat(Arrays.stream(nodes), Arrays.stream(moreNodes)).toArray();
    var more =
        new StopTables(
            all,
            units,
            longer(timeRows, all.length),
            longer(timeColumns, all.length),
            longer(lengthRows, all.length),
            longer(lengthColumns, all.length));
    workers.map(
        IntStream.range(2 * nodes.length, 2 * all.length).boxed().toList(),
        job -> {
          int stop = job / 2;
          boolean outward = job % 2 == 0;
          Dijkstra search =
              new Dijkstra(outward ? roads.forward() : roads.backward()).from(all[stop]).finish();
          units.fill(
              (outward ? more.timeRows : more.timeColumns)[stop],
              (outward ? more.lengthRows : more.lengthColumns)[stop],
              search,
              each -> all[each]);
          return job;
        },
        STAGE,
        progress);
    return more;
  }

  public int size() {
    return nodes.length;
  }

  public int node(int stop) {
    return nodes[stop];
  }

  /** The most by which a time is too long. */
  int roundingMs() {
    return units.ms;
  }

  public double minutes(int from, int to) {
    return entry(timeRows, timeColumns, from, to) * minutesPerCount;
  }

  public double minutesInto(int to, int from) {
    return entry(timeColumns, timeRows, to, from) * minutesPerCount;
  }

  public double km(int from, int to) {
    return entry(lengthRows, lengthColumns, from, to) * kmPerCount;
  }

  /** Those of the first stops that a way could pass with a small detour, the last reached first. */
  int[] besideWay(int from, int to, double mostDetourMin, int firstStops) {
    char[] outward = timeRows[from];
    char[] inward = timeColumns[to];
    int limit = entry(timeRows, timeColumns, from, to) + (int) (mostDetourMin / minutesPerCount);
    var keys = new LongArrayList();
    for (int stop = 0; stop < firstStops; stop++) {
      if (outward[stop] + inward[stop] <= limit) {
        keys.add(((long) -outward[stop] << Integer.SIZE) + stop);
      }
    }
    return Arrays.stream(keys.toArray()).sorted().mapToInt(key -> (int) key).toArray();
  }

  private static char entry(char[][] lines, char[][] crossLines, int line, int index) {
    char[] entries = lines[line];
    return index < entries.length ? entries[index] : crossLines[index][line];
  }

  private static char[][] longer(char[][] lines, int count) {
    return IntStream.range(0, count)
        .mapToObj(stop -> stop < lines.length ? lines[stop] : new char[stop + 1])
        .toArray(char[][]::new);
  }

  /** In bands of rows, which stay in the processor's cache. */
  private static char[][] transposed(char[][] rows) {
    int band = 64;
    char[][] columns = new char[rows.length][rows.length];
    for (int first = 0; first < rows.length; first += band) {
      for (int column = 0; column < rows.length; column++) {
        for (int row = first; row < Math.min(rows.length, first + band); row++) {
          columns[column][row] = rows[row][column];
        }
      }
    }
    return columns;
  }
}
