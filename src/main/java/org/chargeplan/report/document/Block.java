package org.chargeplan.report.document;

import java.util.List;

/** One piece of a document. All its text is plain text, never markup. */
public sealed interface Block
    permits Block.Paragraph, Block.Bullets, Block.KeyFigures, ReportTable, Picture {
  /**
   * Running text.
   *
   * @param caution whether a page sets it apart, with what comes before its first colon in bold
   */
  record Paragraph(String text, boolean caution) implements Block {
    public Paragraph(String text) {
      this(text, false);
    }
  }

  /** A list of sentences. */
  record Bullets(List<String> items) implements Block {}

  /** A few numbers to be shown large, side by side. */
  record KeyFigures(List<KeyFigure> figures) implements Block {}

  /**
   * A number with its unit, and what it is.
   *
   * @param change how it differs from a baseline's; may be empty
   */
  record KeyFigure(String value, String label, String change) {}
}
