package org.chargeplan.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.TimeLeft;
import org.jspecify.annotations.Nullable;

/** Results go to standard output; progress, warnings and errors go to standard error. */
public final class Terminal implements Progress {
  /** Work that ends sooner than this shows no progress. */
  private static final long QUIET_NS = 1_000_000_000L;

  private static final long REDRAW_NS = 200_000_000L;
  private static final long NEW_LINE_NS = 3_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final TimeLeft timeLeft = new TimeLeft();
  private volatile boolean cancelled;
  private volatile long nextReportNs = System.nanoTime() + QUIET_NS;
  private int shownChars;

  /** An interactive terminal redraws one line of progress; a log gets a line now and then. */
  public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Asks the running command to stop. */
  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(String stage, double fraction) {
    if (System.nanoTime() - nextReportNs >= 0) {
      String left = timeLeft.at(System.nanoTime(), fraction).map(words -> ", " + words).orElse("");
      show(
          harmless(
              Double.isNaN(fraction)
                  ? stage
                  : stage + ": " + Math.round(100 * fraction) + " %" + left));
    }
  }

  /** Prints one line of a result, with numbers written the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  void line(String format, @Nullable Object... values) {
    out().println(harmless(String.format(Locale.ROOT, format, values)));
  }

  /**
   * Prints the result as one JSON object, from maps, lists or a tree. JSON has no NaN: it is null.
   */
  void json(Object result) {
    var mapper = new ObjectMapper();
    var text = new StringWriter();
    try (JsonGenerator json =
        new JsonGeneratorDelegate(mapper.createGenerator(text).useDefaultPrettyPrinter(), false) {
          @Override
          public void writeNumber(double value) throws IOException {
            if (Double.isFinite(value)) {
              super.writeNumber(value);
            } else {
              writeNull();
            }
          }
        }) {
      mapper.writeValue(json, result);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    out().println(text);
  }

  void warn(String text) {
    note("Warning: " + text);
  }

  void error(String text) {
    note("Error: " + text);
  }

  void note(String text) {
    err().println(harmless(text));
    err.flush();
  }

  PrintWriter out() {
    clearProgress();
    return out;
  }

  PrintWriter err() {
    clearProgress();
    return err;
  }

  void finish() {
    out().flush();
    err.flush();
  }

  private synchronized void show(String state) {
    nextReportNs = System.nanoTime() + (interactive ? REDRAW_NS : NEW_LINE_NS);
    clearProgress();
    err.print(interactive ? state : state + System.lineSeparator());
    shownChars = interactive ? state.length() : 0;
    err.flush();
  }

  private synchronized void clearProgress() {
    if (shownChars > 0) {
      err.print("\r" + " ".repeat(shownChars) + "\r");
      err.flush();
      shownChars = 0;
    }
  }

  /** A name from a file must not be able to send commands to the terminal. */
  private static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\r\\n\\t]]", "?");
  }
}
