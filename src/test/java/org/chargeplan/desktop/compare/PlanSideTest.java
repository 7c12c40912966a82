package org.chargeplan.desktop.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.chargeplan.desktop.SmallSample;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Site;
import org.junit.jupiter.api.Test;

class PlanSideTest {
  @Test
  void eachSiteIsTheSameDifferentOrAbsent() {
    List<Site> sites = SmallSample.scenario().sites();
    Layout shared = Layout.NONE.plus(sites.get(0), 1, 50);
    Layout own = shared.plus(sites.get(1), 1, 150);
    Layout other = shared.plus(sites.get(1), 1, 50).plus(sites.get(2), 1, 50);

    assertThat(PlanSide.marks(own, other))
        .extracting(mark -> mark.site().id(), PlanSide.Mark::difference)
        .containsExactlyInAnyOrder(
            tuple(sites.get(0).id(), PlanSide.Difference.SAME),
            tuple(sites.get(1).id(), PlanSide.Difference.DIFFERENT),
            tuple(sites.get(2).id(), PlanSide.Difference.ABSENT));
  }
}
