package org.chargeplan.files.data;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.RowFault;
import org.chargeplan.files.table.Text;

/** Why the fleet cannot charge at a charger that a file lists, with the words that say so. */
enum Exclusion {
  OTHER_FUEL(
      Role.FUEL,
      "the station sells another fuel",
      "(gas|gasoline|petrol|diesel|fuel)(pump)?|biodiesel|bd|rd|cng|lng|lpg|gnv|gpl|e85|ethanol|propane|hy|h2|hydrogene?|wasserstoff|benzin|essence|erdgas"),
  PRIVATE(
      Role.ACCESS,
      "the charger is private (--column access= keeps such ones)",
      "priv.*|no|non|nein|false|restricted.*|(staff|employees?|residents?)(only)?|(acces)?reserve|no[nt]public|nichtoffentlich"),
  PLANNED(
      Role.STATUS,
      "the charger is only planned",
      "planned.*|proposed|(under|in)?construction|comingsoon|future|geplant|inplanung|imbau|prevue?|enprojet"),
  BROKEN(
      Role.STATUS,
      "the charger is out of order",
      "outof(order|service)|inoperative|broken|fault(y|ed)|defe[ck]t(ive)?|no[nt](operational|working|inservice)|(temporarily)?unavailable|(in|under)?maintenance|inactive|ausserbetrieb|inwartung|gestort|horsservice|enpanne"),
  REMOVED(
      Role.STATUS,
      "the charger has been removed",
      "removed.*|decomm?issioned|(permanently)?closed|disused|abandoned|stillgelegt|abgebaut|fermee?"),
  /** No column says this in words. */
  NOT_FOR_CARS(Role.ACCESS, "the station is not for cars", "(?!)");

  private final Role role;
  private final String reason;
  private final Pattern words;

  Exclusion(Role role, String reason, String words) {
    this.role = role;
    this.reason = reason;
    this.words = Pattern.compile(words);
  }

  /** The exclusion that a cell with this role states, if any. */
  static Optional<Exclusion> statedBy(Role role, String cell) {
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    String plain = Text.plain(Text.brief(cell));
    return Stream.of(values())
        .filter(exclusion -> exclusion.role == role && exclusion.words.matcher(plain).matches())
        .findFirst();
  }

  /** Leaves out the row if the cell states an exclusion. */
  static void check(Role role, String cell) {
    Optional<Exclusion> stated = statedBy(role, cell);
    if (stated.isPresent()) {
      throw stated.get().fault();
    }
  }

  String reason() {
    return reason;
  }

  RowFault fault() {
    return RowFault.unusable(reason);
  }
}
