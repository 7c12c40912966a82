package org.chargeplan.report.document;

import java.util.List;

/** One piece of a document. All its text is plain text, never markup. */
public sealed interface Block
    permits Block.Paragraph, Block.Bullets, Block.KeyFigures, ReportTable, Picture {
  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** A list of sentences. */
  record Bullets(List<String> items) implements Block {}

  /** A few numbers to be shown large, side by side. */
  record KeyFigures(List<KeyFigure> figures) implements Block {}

  /** A number with its unit, and what it is. */
  record KeyFigure(String value, String label) {}
}
