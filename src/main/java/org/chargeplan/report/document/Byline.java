package org.chargeplan.report.document;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * What the planner says of a report, as against what is measured.
 *
 * @param title blank for the usual one
 * @param author blank if none was given, and then none is shown
 */
public record Byline(String title, String author, LocalDate date) {
  public static final String USUAL_TITLE = "Charging plan";

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  public Byline {
    title = title.isBlank() ? USUAL_TITLE : title.strip();
    author = author.strip();
  }

  /** Such as "Transport office · 3 May 2027". */
  public String text() {
    return (author.isEmpty() ? "" : author + " · ") + DATE.format(date);
  }
}
