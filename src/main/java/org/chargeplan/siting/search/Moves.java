package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.chargeplan.travel.Place;

/** Small random changes to a plan that keep it within the room. Safe for many threads. */
final class Moves {
  private static final int NEIGHBOURS = 12;

  /** Bounds the memory of a replay, which keeps a table for each site that it has tried. */
  private static final int MOST_SITES = 600;

  private final LayoutSpace room;

  /** The site nearest to each of some needs, so a busy area's sites occur often. */
  private final int[] wanted;

  private final Map<Integer, int[]> neighbours = new ConcurrentHashMap<>();

  Moves(LayoutSpace room, List<Place> needs) {
    this.room = room;
    IntStream nearest =
        needs.stream()
            .limit(MOST_SITES)
            .mapToInt(
                need ->
                    IntStream.range(0, room.siteCount())
                        .reduce(
                            (one, other) ->
                                need.chordKm(room.place(other)) < need.chordKm(room.place(one))
                                    ? other
                                    : one)
                        .orElseThrow());
    int all = room.siteCount() <= MOST_SITES || needs.isEmpty() ? room.siteCount() : 0;
    wanted = IntStream.concat(nearest, IntStream.range(0, all)).toArray();
  }

  /** A plan one move away; the same plan if the move that was drawn is not allowed. */
  Plan next(Plan plan, Random random) {
    if (room.hasBudget() && (plan.size() == 0 || random.nextInt(3) == 0)) {
      return trade(plan, random);
    }
    int pick = plan.anyPick(random);
    int site =
        switch (random.nextInt(5)) {
          case 0, 1 -> anyWanted(random);
          case 2 -> room.siteOf(plan.anyPick(random));
          default -> anyNeighbour(room.siteOf(pick), random);
        };
    // A site's chargers sometimes move together, or its one-off cost would tie them all down.
    int count = random.nextInt(4) == 0 ? Collections.frequency(plan.picks(), pick) : 1;
    int target = room.pick(site, room.typeOf(pick));
    Plan moved = plan;
    for (int left = count; left > 0; left--) {
      moved = moved.minus(pick);
    }
    for (int left = count; left > 0; left--) {
      if (!room.canAdd(moved, target)) {
        return plan;
      }
      moved = moved.plus(target);
    }
    return moved;
  }

  /** Sells up to three chargers and buys up to four of one type, where those stood or elsewhere. */
  private Plan trade(Plan plan, Random random) {
    Plan traded = plan;
    var freed = new ArrayList<Integer>();
    for (int left = Math.min(plan.size(), random.nextInt(4)); left > 0; left--) {
      int pick = traded.anyPick(random);
      freed.add(room.siteOf(pick));
      traded = traded.minus(pick);
    }
    int type = random.nextInt(room.types().size());
    for (int bought = 0, most = random.nextInt(5); bought < most; bought++) {
      int site = bought < freed.size() ? freed.get(bought) : anyWanted(random);
      IntStream sites =
          IntStream.concat(IntStream.of(site), traded.picks().stream().mapToInt(room::siteOf));
      traded = Objects.requireNonNullElse(room.addAtFirst(traded, type, sites), traded);
    }
    return traded;
  }

  private int anyWanted(Random random) {
    return wanted[random.nextInt(wanted.length)];
  }

  private int anyNeighbour(int site, Random random) {
    int[] near =
        neighbours.computeIfAbsent(
            site,
            from ->
                Arrays.stream(room.sitesNear(room.place(from))).limit(NEIGHBOURS + 1).toArray());
    return near[random.nextInt(near.length)];
  }
}
