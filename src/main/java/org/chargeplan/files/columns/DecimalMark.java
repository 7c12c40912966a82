package org.chargeplan.files.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.chargeplan.files.table.InputFormat;
import org.chargeplan.files.table.Line;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.files.table.Table;

/** Finds a table's decimal mark, which decides whether 1,234 is about one or about a thousand. */
final class DecimalMark {
  private DecimalMark() {}

  /** Empty if nothing in the first rows tells. */
  static Optional<Character> of(Table table, Schema schema, Columns columns) {
    Optional<String> stated = ReadOption.DECIMAL.in(table.source());
    if (stated.isPresent()) {
      return Optional.of(stated.get().equals("comma") ? ',' : '.');
    }
    if (table.format() != InputFormat.TEXT) {
      return Optional.of('.');
    }
    var marks = new HashSet<Character>();
    for (Role role : schema.roles()) {
      for (Line row : role.isDecimal() ? table.firstRows() : List.<Line>of()) {
        String cell = row.cell(columns.of(role));
        if (cell.matches("[+-]?\\d+[.,]\\d+")
            && (role.isCoordinate() || !Numbers.isDoubtful(cell))) {
          marks.add(cell.contains(",") ? ',' : '.');
        }
      }
    }
    if (marks.isEmpty() && "comma".equals(table.detected().get(ReadOption.SEPARATOR))) {
      return Optional.of('.');
    }
    return marks.stream().filter(mark -> marks.size() == 1).findFirst();
  }
}
