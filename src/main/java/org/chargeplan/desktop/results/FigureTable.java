package org.chargeplan.desktop.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.report.FigureOrder;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/** The daily means of two plans side by side. */
public final class FigureTable extends GridPane {
  private final Paired paired;

  public FigureTable(Paired paired, List<Figure> figures, String beforeName, String afterName) {
    this.paired = paired;
    getStyleClass().add("figure-table");
    var names = new ColumnConstraints();
    names.setHgrow(Priority.ALWAYS);
    getColumnConstraints().add(names);
    add(Ui.hint("Mean of a day"), 0, 0);
    for (int row = 0; row < figures.size(); row++) {
      add(Ui.text(Formats.heading(figures.get(row))), 0, row + 1);
    }
    addMeans(beforeName, paired.before(), figures);
    addMeans(afterName, paired.after(), figures);
  }

  /** Every figure, with the paired difference and its interval in a further column. */
  public static FigureTable withDifferences(Paired paired, String beforeName, String afterName) {
    List<Figure> all = FigureOrder.all();
    var table = new FigureTable(paired, all, beforeName, afterName);
    table.addValues(
        afterName + " − " + beforeName + " (95 % interval)",
        all,
        figure -> ResultSentences.change(table.paired, figure));
    return table;
  }

  /** Makes a cell stand on the right of its column, and keeps it whole. */
  static Label number(Label cell) {
    cell.setMinWidth(USE_PREF_SIZE);
    GridPane.setHalignment(cell, HPos.RIGHT);
    return cell;
  }

  private void addMeans(String name, List<Figures> days, List<Figure> figures) {
    Figures mean = Figures.mean(days);
    addValues(
        name,
        figures,
        figure ->
            Formats.number(mean.get(figure) * Formats.scale(figure), Formats.decimals(figure)));
  }

  private void addValues(String name, List<Figure> figures, Function<Figure, String> value) {
    int column = getColumnCount();
    for (int row = 0; row <= figures.size(); row++) {
      Label cell = row == 0 ? Ui.hint(name) : Ui.text(value.apply(figures.get(row - 1)));
      if (cell.getText().equals(ResultSentences.NO_CLEAR_DIFFERENCE)) {
        cell.getStyleClass().add(Styles.TEXT_MUTED);
      }
      add(number(cell), column, row);
    }
  }
}
