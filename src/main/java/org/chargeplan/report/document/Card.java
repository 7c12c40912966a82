package org.chargeplan.report.document;

import java.util.List;

/** One row of a table as a page shows it: a picture, and beside it a heading and some facts. */
public record Card(Picture picture, String heading, List<Card.Fact> facts) {
  /** Such as "Cost" and "80,000 EUR". */
  public record Fact(String name, String text) {}
}
