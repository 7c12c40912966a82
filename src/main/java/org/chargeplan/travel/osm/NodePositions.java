package org.chargeplan.travel.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.List;
import org.chargeplan.platform.osm.OsmNode;
import org.locationtech.jts.geom.Coordinate;

/** The nodes that some ways need, numbered from one, with the positions of those that turn up. */
final class NodePositions {
  static final int UNWANTED = 0;

  private final LongIntHashMap numbers = new LongIntHashMap();
  private final DoubleArrayList latLons = DoubleArrayList.from(Double.NaN, Double.NaN);

  void want(LongArrayList ids) {
    for (int index = 0; index < ids.size(); index++) {
      if (numbers.putIfAbsent(ids.get(index), numbers.size() + 1)) {
        latLons.add(Double.NaN, Double.NaN);
      }
    }
  }

  /** Keeps the position if it is wanted, and returns the node's number. */
  int offer(OsmNode node) {
    int number = number(node.id());
    if (number != UNWANTED) {
      latLons.set(2 * number, node.lat());
      latLons.set(2 * number + 1, node.lon());
    }
    return number;
  }

  int count() {
    return numbers.size();
  }

  int number(long id) {
    return numbers.getOrDefault(id, UNWANTED);
  }

  boolean isFound(int number) {
    return !Double.isNaN(lat(number));
  }

  double lat(int number) {
    return latLons.get(2 * number);
  }

  double lon(int number) {
    return latLons.get(2 * number + 1);
  }

  /** The stretches of a way between the nodes that are missing, each of two points or more. */
  List<Coordinate[]> runs(LongArrayList ids) {
    var runs = new ArrayList<Coordinate[]>();
    var run = new ArrayList<Coordinate>();
    for (int index = 0; index <= ids.size(); index++) {
      int number = index < ids.size() ? number(ids.get(index)) : UNWANTED;
      if (isFound(number)) {
        run.add(new Coordinate(lon(number), lat(number)));
      } else {
        if (run.size() > 1) {
          runs.add(run.toArray(Coordinate[]::new));
        }
        run.clear();
      }
    }
    return runs;
  }
}
