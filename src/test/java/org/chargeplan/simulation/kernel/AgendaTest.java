package org.chargeplan.simulation.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgendaTest {
  @Test
  void alarmsRingInOrderOfTimeThenRankHoweverTheyWereMoved() {
    var random = new Random(1);
    var agenda = new Agenda();
    var rung = new ArrayList<Integer>();
    List<Agenda.Alarm> alarms =
        IntStream.range(0, 300)
            .mapToObj(rank -> agenda.alarm(rank, time -> rung.add(rank)))
            .toList();
    var timesMin = new TreeMap<Integer, Double>();
    for (int move = 0; move < 2000; move++) {
      int rank = random.nextInt(alarms.size());
      timesMin.put(rank, random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(40));
      alarms.get(rank).set(timesMin.get(rank));
    }

    agenda.run();

    assertThat(rung)
        .isEqualTo(
            timesMin.keySet().stream()
                .filter(rank -> Double.isFinite(timesMin.get(rank)))
                .sorted(Comparator.comparing(timesMin::get))
                .toList());
  }

  @Test
  void anAlarmSetLastLetsTheOthersOfItsInstantGoFirst() {
    var agenda = new Agenda();
    var rung = new ArrayList<String>();
    agenda.alarm(0, time -> rung.add("last")).setLast(5);
    agenda.repeat(1, 0, 5, 15, time -> rung.add("at " + time));

    agenda.run();

    assertThat(rung).containsExactly("at 0.0", "at 5.0", "last", "at 10.0");
  }
}
