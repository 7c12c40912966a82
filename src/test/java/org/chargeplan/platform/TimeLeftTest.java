package org.chargeplan.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private final TimeLeft timeLeft = new TimeLeft();

  private Optional<String> at(long seconds, double fraction) {
    return timeLeft.at(seconds * 1_000_000_000L, fraction);
  }

  @Test
  void theJumpOfAResumedRunIsForgotten() {
    assertThat(at(0, 0)).isEmpty();
    // From half way, one per cent a minute.
    for (int seconds = 3; seconds < 600; seconds += 3) {
      at(seconds, 0.5 + seconds / 6000.0);
    }

    assertThat(at(600, 0.6)).hasValue("about 40 min left");
  }

  @Test
  void aNewOrStalledTaskHasNoEstimate() {
    at(0, 0);
    assertThat(at(90, 0.9)).hasValue("less than a minute left");
    assertThat(at(91, 0.1)).isEmpty();
    assertThat(at(200, 0.1)).isEmpty();
  }
}
