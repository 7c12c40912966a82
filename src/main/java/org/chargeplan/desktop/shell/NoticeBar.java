package org.chargeplan.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.chargeplan.desktop.tasks.Notices;
import org.chargeplan.desktop.ui.Ui;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Slides the current notice over some content. A bare confirmation goes by itself; a warning, a
 * failure or an offer waits to be closed.
 */
final class NoticeBar extends NotificationPane {
  /** What the icon, the close button and the margins take. */
  private static final double FRAME_PX = 84;

  private static final double OFFER_PX = 110;

  private final Notices notices;
  private final PauseTransition readingTime = new PauseTransition(Duration.seconds(4));

  NoticeBar(Notices notices, Node content) {
    super(content);
    this.notices = notices;
    setMinSize(0, 0);
    readingTime.setOnFinished(event -> notices.dismiss());
    showingProperty()
        .addListener(
            (source, before, showing) -> {
              // While it slides away, it must not take clicks that are meant for what lies below.
              lookupAll(".notification-bar").forEach(bar -> bar.setMouseTransparent(!showing));
              if (!showing) {
                notices.dismiss();
              }
            });
    Ui.watch(this::refresh, notices.currentProperty());
  }

  private void refresh() {
    readingTime.stop();
    notices.currentProperty().get().ifPresentOrElse(this::present, this::withdraw);
  }

  private void withdraw() {
    Optional.ofNullable(getGraphic()).ifPresent(words -> words.setVisible(false));
    hide();
  }

  private void present(Notices.Notice notice) {
    VBox words = new VBox(2, Ui.text(notice.title(), Styles.TEXT_BOLD));
    if (!notice.detail().isEmpty()) {
      words.getChildren().add(Ui.text(notice.detail()));
    }
    words.setAlignment(Pos.CENTER_LEFT);
    boolean done = notice.level() == Notices.Level.DONE;
    HBox row = Ui.row(new FontIcon(done ? Feather.CHECK_CIRCLE : Feather.ALERT_TRIANGLE), words);
    row.setId("notice");
    row.getStyleClass().addAll("notice", notice.level().name().toLowerCase(Locale.ROOT));
    // The bar asks its graphic for a height without saying at which width.
    words
        .prefWidthProperty()
        .bind(widthProperty().subtract(FRAME_PX + OFFER_PX * notice.offers().size()));
    Ui.watch(
        () ->
            row.setMinHeight(
                row.getInsets().getTop()
                    + row.getInsets().getBottom()
                    + words.prefHeight(words.getPrefWidth())),
        row.insetsProperty(),
        words.widthProperty());
    setGraphic(row);
    getActions()
        .setAll(
            notice.offers().stream()
                .map(
                    offer ->
                        new Action(
                            offer.label(),
                            event -> {
                              notices.dismiss();
                              offer.action().run();
                            }))
                .toList());
    show();
    if (done && notice.offers().isEmpty()) {
      readingTime.playFromStart();
    }
  }
}
