package org.chargeplan.desktop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.chargeplan.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
  private static final Path FILE = Path.of("town.chargeplan");

  private final Workspace workspace = new Workspace();

  @BeforeEach
  void openOne() {
    workspace.open(workspace.scenario().withName("one"), Optional.of(FILE));
  }

  @Test
  void undoingBackToWhatWasSavedLeavesNothingToSave() {
    rename("two");
    assertThat(workspace.dirtyProperty().get()).isTrue();

    workspace.undo();
    assertThat(workspace.dirtyProperty().get()).isFalse();

    workspace.redo();
    assertThat(workspace.scenario().name()).isEqualTo("two");
  }

  @Test
  void aNewEditEndsRedo() {
    rename("two");
    workspace.undo();
    rename("three");
    workspace.redo();

    assertThat(workspace.scenario().name()).isEqualTo("three");
  }

  @Test
  void anEditThatChangesNothingIsNoStep() {
    rename("one");

    assertThat(workspace.undoLabelProperty().get()).isEmpty();
  }

  @Test
  void anEditMadeWhileSavingIsStillUnsaved() {
    rename("two");
    Scenario written = workspace.scenario();
    rename("three");

    workspace.markSaved(written, StudyResults.NONE, FILE);

    assertThat(workspace.dirtyProperty().get()).isTrue();
  }

  private void rename(String name) {
    workspace.edit("rename", scenario -> scenario.withName(name));
  }
}
