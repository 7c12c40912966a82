package org.chargeplan.desktop;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.chargeplan.desktop.documents.Documents;
import org.chargeplan.desktop.shell.FileDialogs;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Notices;
import org.chargeplan.desktop.workspace.Preferences;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The base of tests that drive the real window by mouse and keyboard, without a display. */
public abstract class WindowJourney extends FxRobot {
  private static final int PATIENCE_S = Integer.getInteger("patience", 120);

  static {
    // For benchmarks and single tests that are started without Maven.
    Map.of(
            "prism.order",
            "sw",
            "glass.platform",
            "Monocle",
            "monocle.platform",
            "Headless",
            "testfx.robot",
            "glass",
            "java.awt.headless",
            "true",
            "chargeplan.offline",
            "true")
        .forEach(System.getProperties()::putIfAbsent);
    // The robot otherwise glides and types at a person's pace.
    System.setProperty("testfx.robot.move_max_count", "1");
    System.setProperty("testfx.robot.write_sleep", "0");
    System.setProperty("testfx.setup.timeout", String.valueOf(1000 * PATIENCE_S));
  }

  /** The test's own folder, which also holds the window's preferences and recovery files. */
  @TempDir protected Path folder;

  /** What the next file dialogs answer, in order. With none left, a dialog is cancelled. */
  protected final Deque<Path> chosenFiles = new ConcurrentLinkedDeque<>();

  /** What the window has asked the system to open. */
  protected final Deque<Path> launchedFiles = new ConcurrentLinkedDeque<>();

  /** A tooltip opens when the robot happens to be slow, and may take its click or its keys. */
  private final ListChangeListener<Window> withoutTooltips =
      change -> {
        while (change.next()) {
          change
              .getAddedSubList()
              .forEach(
                  window ->
                      window.addEventFilter(
                          MouseEvent.MOUSE_MOVED,
                          event -> {
                            if (event.getTarget() instanceof Node node && hasTooltip(node)) {
                              event.consume();
                            }
                          }));
        }
      };

  protected Workbench bench;
  protected Documents documents;

  @BeforeEach
  protected void openWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    bench =
        onUi(
            () -> {
              var stage = new Stage();
              var window =
                  new MainWindow(
                      stage,
                      new Preferences(folder.resolve("window.properties")),
                      new ScriptedDialogs(),
                      folder.resolve("recovery"));
              Window.getWindows().addListener(withoutTooltips);
              stage.setX(0);
              stage.setY(0);
              stage.show();
              documents = window.documents();
              return window.bench();
            });
    targetWindow(bench.stage());
    settle();
  }

  @AfterEach
  protected void closeWindow() throws Throwable {
    release(new KeyCode[0]).release(new MouseButton[0]);
    FxToolkit.cleanupStages();
    interact(() -> Window.getWindows().removeListener(withoutTooltips));
    // Cancelled work must not write into a folder that is being deleted, or slow the next test.
    waitUntil(() -> bench.tasks().running().isEmpty());
    WaitForAsyncUtils.checkException();
  }

  /** Starts on a scenario, and waits for the background work that follows. */
  protected void open(Scenario scenario) {
    interact(() -> bench.workspace().open(scenario, Optional.empty()));
    settle();
  }

  protected Scenario scenario() {
    return onUi(() -> bench.workspace().scenario());
  }

  /** Waits until no background work is left and the window is laid out. */
  protected void settle() {
    waitUntil(() -> bench.tasks().running().isEmpty());
    layOut();
  }

  /** Waits for a condition, which is checked on the UI thread. */
  protected void waitUntil(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_S, TimeUnit.SECONDS, () -> onUi(condition));
    } catch (TimeoutException late) {
      throw new AssertionError("The window never reached the expected state", late);
    }
  }

  protected static <T> T onUi(Callable<T> question) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
  }

  /** Clicks the visible node with this selector or text, once no late result can move it. */
  protected void click(String query) {
    waitUntil(() -> visible(query).isPresent() && bench.tasks().running().isEmpty());
    clickWhileBusy(query);
  }

  /** Scrolls to a node and clicks it, without waiting for background work. */
  protected void clickWhileBusy(String query) {
    // A confirmation covers the top of the map.
    onUi(
        () -> {
          bench
              .notices()
              .currentProperty()
              .get()
              .filter(notice -> notice.level() == Notices.Level.DONE)
              .ifPresent(notice -> bench.notices().dismiss());
          return true;
        });
    Node node = find(query);
    if (onUi(() -> scrollTo(node))) {
      layOut();
    }
    clickOn(node);
  }

  /** Presses a button of the notice, which may still be sliding into view. */
  protected void acceptOffer(String label) {
    waitUntil(
        () ->
            lookup(".notification-bar .button").queryAllAs(Button.class).stream()
                .filter(button -> label.equals(button.getText()) && isShowing(button))
                .findFirst()
                .map(
                    button -> {
                      button.fire();
                      return true;
                    })
                .orElse(false));
  }

  /** Replaces a field's text and presses Enter. */
  protected void enter(String query, String text) {
    click(query);
    var field = (TextInputControl) find(query);
    // Typed key by key, the texts would take a third of the tests' time.
    interact(() -> field.replaceText(0, field.getLength(), text));
    push(KeyCode.ENTER);
  }

  /** Types a name into the dialog that asks for one. */
  protected void answer(String name) {
    enter(".dialog-pane .text-field", name);
    waitUntil(() -> visible(".dialog-pane").isEmpty());
  }

  /** The visible node with this selector or text, once there is one. */
  protected Node find(String query) {
    waitUntil(() -> visible(query).isPresent());
    layOut();
    return onUi(() -> visible(query).orElseThrow());
  }

  protected boolean shows(String query) {
    return onUi(() -> visible(query).isPresent());
  }

  /** All the words on show within a node, one label a line. */
  protected String textOf(String query) {
    Node node = find(query);
    return onUi(
        () ->
            node.lookupAll(".text").stream()
                .filter(each -> each instanceof Text && isShowing(each))
                .sorted(Comparator.comparingDouble(each -> each.localToScene(0, 0).getY()))
                .map(each -> ((Text) each).getText().replace('\u00a0', ' '))
                .collect(Collectors.joining("\n")));
  }

  /** Where a position on the map is on the screen, to click or drag there. */
  protected Point2D onMap(LatLon position) {
    layOut();
    return onUi(() -> bench.map().localToScreen(bench.map().viewport().at(position)));
  }

  private Optional<Node> visible(String query) {
    return lookup(query).match(WindowJourney::isShowing).tryQuery();
  }

  private void layOut() {
    var pulsed = new CompletableFuture<Boolean>();
    // Two frames: a timer runs before its own frame's layout.
    Platform.runLater(
        () ->
            new AnimationTimer() {
              private int frames;

              @Override
              public void handle(long nowNs) {
                if (++frames == 2) {
                  stop();
                  pulsed.complete(true);
                }
              }
            }.start());
    pulsed.orTimeout(PATIENCE_S, TimeUnit.SECONDS).join();
  }

  private static boolean hasTooltip(Node node) {
    return node != null
        && ((node instanceof Control control && control.getTooltip() != null)
            || hasTooltip(node.getParent()));
  }

  private static boolean isShowing(Node node) {
    return node == null || (node.isVisible() && isShowing(node.getParent()));
  }

  /** Returns whether anything had to move. */
  private static boolean scrollTo(Node node) {
    boolean moved = false;
    for (Node above = node.getParent(); above != null; above = above.getParent()) {
      if (above instanceof ScrollPane pane) {
        Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double shownPx = pane.getViewportBounds().getHeight();
        double hiddenPx = pane.getContent().getLayoutBounds().getHeight() - shownPx;
        if (hiddenPx > 0) {
          pane.setVvalue(Math.max(0, Math.min(1, (place.getCenterY() - shownPx / 2) / hiddenPx)));
          moved = true;
        }
      }
    }
    return moved;
  }

  private final class ScriptedDialogs implements FileDialogs {
    @Override
    public void launch(Path file) {
      launchedFiles.add(file);
    }

    @Override
    public Optional<Path> open(String title, FileType type) {
      return Optional.ofNullable(chosenFiles.poll());
    }

    @Override
    public Optional<Path> folder(String title) {
      return Optional.ofNullable(chosenFiles.poll());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, FileType type) {
      return Optional.ofNullable(chosenFiles.poll());
    }
  }
}
