package org.chargeplan.desktop.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The scenario being worked on, its file, and the edits that can be undone. */
public final class Workspace {
  /** Scenarios share most of their content, but an import can be large. */
  private static final int MOST_UNDO_STEPS = 200;

  private static final Scenario EMPTY =
      Scenario.of(
          "Untitled",
          Inputs.of(List.of(), List.of(), new TripSource.Recorded(List.of())),
          Settings.DEFAULTS);

  /** A scenario to return to, with the name of the edit that lies between. */
  private record Step(String label, Scenario scenario) {}

  private final ReadOnlyObjectWrapper<Scenario> scenario = new ReadOnlyObjectWrapper<>(EMPTY);
  private final ReadOnlyObjectWrapper<Optional<Path>> file =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private final List<Runnable> openListeners = new ArrayList<>();
  private final Selection selection = new Selection();
  private final ReadOnlyObjectWrapper<StudyResults> results =
      new ReadOnlyObjectWrapper<>(StudyResults.NONE);
  private @Nullable Scenario saved = EMPTY;
  private StudyResults savedResults = StudyResults.NONE;
  private int openings;

  public Scenario scenario() {
    return scenario.get();
  }

  public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
    return scenario.getReadOnlyProperty();
  }

  /** False until the first scenario has been read: there is nothing to simulate yet. */
  public boolean isOpen() {
    return !EMPTY.equals(scenario());
  }

  public StudyResults results() {
    return results.get();
  }

  public ReadOnlyObjectProperty<StudyResults> resultsProperty() {
    return results.getReadOnlyProperty();
  }

  /** Keeps a result. That is work to be saved, but no edit: undo leaves it, at most outdated. */
  public void keep(UnaryOperator<StudyResults> change) {
    results.set(change.apply(results()));
    dirty.set(differsFromSaved(scenario()));
  }

  public Selection selection() {
    return selection;
  }

  public ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
    return file.getReadOnlyProperty();
  }

  /** Whether closing now would lose work. */
  public ReadOnlyBooleanProperty dirtyProperty() {
    return dirty.getReadOnlyProperty();
  }

  /** The name of the edit that undo takes back; empty if there is none. */
  public ReadOnlyStringProperty undoLabelProperty() {
    return undoLabel.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoLabelProperty() {
    return redoLabel.getReadOnlyProperty();
  }

  /**
   * Makes one undoable edit. If the change throws, or changes nothing, nothing is recorded.
   *
   * @param label completes "Undo ...", such as "add a charger"
   */
  public void edit(String label, UnaryOperator<Scenario> change) {
    Scenario changed = change.apply(scenario());
    if (changed.equals(scenario())) {
      return;
    }
    past.push(new Step(label, scenario()));
    if (past.size() > MOST_UNDO_STEPS) {
      past.removeLast();
    }
    future.clear();
    show(changed);
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  /** Starts on a scenario that holds no unsaved work, and forgets the history. */
  public void open(Scenario opened, Optional<Path> itsFile) {
    open(opened, StudyResults.NONE, itsFile);
  }

  public void open(Scenario opened, StudyResults itsResults, Optional<Path> itsFile) {
    start(opened, itsResults, itsFile, opened);
  }

  /** Starts on a scenario that is saved nowhere as it is: a new or a recovered one. */
  public void openUnsaved(Scenario opened, StudyResults itsResults, Optional<Path> itsFile) {
    start(opened, itsResults, itsFile, null);
  }

  /** Runs each time another scenario was opened, as opposed to edited. */
  public void onOpened(Runnable listener) {
    openListeners.add(listener);
  }

  /** True until another scenario is opened: slow work meant for this one must not reach that. */
  public BooleanSupplier stillOpen() {
    int own = openings;
    return () -> own == openings;
  }

  /** Notes what a file now holds. Edits made while it was written remain unsaved. */
  public void markSaved(Scenario written, StudyResults itsResults, Path itsFile) {
    saved = written;
    savedResults = itsResults;
    file.set(Optional.of(itsFile));
    dirty.set(differsFromSaved(scenario()));
  }

  private void start(
      Scenario opened, StudyResults itsResults, Optional<Path> itsFile, @Nullable Scenario onDisk) {
    openings++;
    past.clear();
    future.clear();
    selection.clear();
    saved = onDisk;
    savedResults = itsResults;
    results.set(itsResults);
    file.set(itsFile);
    show(opened);
    openListeners.forEach(Runnable::run);
  }

  private boolean differsFromSaved(Scenario shown) {
    return !shown.equals(saved) || !results().equals(savedResults);
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.label(), scenario()));
      show(step.scenario());
    }
  }

  private void show(Scenario shown) {
    undoLabel.set(past.isEmpty() ? "" : past.element().label());
    redoLabel.set(future.isEmpty() ? "" : future.element().label());
    dirty.set(differsFromSaved(shown));
    scenario.set(shown);
  }
}
