package org.chargeplan.desktop.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.chargeplan.desktop.SmallSample;
import org.chargeplan.desktop.workspace.StudyResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
  @Test
  void theDraftOfAWindowThatIsStillOpenIsNotOffered(@TempDir Path folder) throws IOException {
    var open = new Drafts(folder);
    open.keep(SmallSample.scenario(), StudyResults.NONE, Optional.empty());

    assertThat(new Drafts(folder).newestAbandoned()).isEmpty();

    open.discardOwn();
    assertThat(folder).isEmptyDirectory();
  }
}
