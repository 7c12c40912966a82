package org.chargeplan.report.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.ReportTable;

/** A document as one page that is both HTML and XML, and refers to nothing outside itself. */
final class HtmlPage {
  /** Longer tables may run over the end of a printed page. */
  private static final int ROWS_KEPT_TOGETHER = 22;

  /**
   * Left to itself, a long word pushes its table off the page, and a long text squeezes the rest.
   */
  private static final Pattern LONG_TEXT = Pattern.compile("\\S{29}|.{51}");

  private static final int LONGEST_ROW_NAME = 36;

  private final StringBuilder html = new StringBuilder();
  private final Function<Picture, String> pictures;

  /** The function gives the markup that stands for a picture. */
  HtmlPage(Function<Picture, String> pictures) {
    this.pictures = pictures;
  }

  static String standalone(Document document) {
    return "<!DOCTYPE html>\n" + new HtmlPage(HtmlPage::image).write(document, "");
  }

  /** The page, with more markup in its head. */
  String write(Document document, String head) {
    String title = document.title() + " · " + document.subject();
    html.append("<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    element("title", "", title);
    html.append(head).append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n");
    element("p", "kind", title);
    element("h1", "", document.lead());
    element("p", "notice", document.notice());
    for (int at = 0; at < document.sections().size(); at++) {
      section(document.sections().get(at), at);
    }
    return html.append("</body>\n</html>\n").toString();
  }

  static String anchor(int section) {
    return "section-" + section;
  }

  /**
   * A heading stays on the page of what it introduces: its first block, or two after a paragraph.
   */
  private void section(Document.Section section, int index) {
    List<Block> blocks = section.blocks();
    int opening = Math.min(blocks.size(), blocks.get(0) instanceof Block.Paragraph ? 2 : 1);
    boolean mayBreak =
        blocks.get(opening - 1) instanceof ReportTable table
            && table.rows().size() > ROWS_KEPT_TOGETHER;
    html.append("<div id=\"")
        .append(anchor(index))
        .append(mayBreak ? "\">\n" : "\" class=\"together\">\n");
    element("h2", "", section.heading());
    blocks.subList(0, opening).forEach(this::block);
    html.append("</div>\n");
    blocks.stream().skip(opening).forEach(this::block);
  }

  private void block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      element("p", "", paragraph.text());
    } else if (block instanceof Block.Bullets bullets) {
      html.append("<ul>\n");
      bullets.items().forEach(item -> element("li", "", item));
      html.append("</ul>\n");
    } else if (block instanceof Block.KeyFigures keys) {
      html.append("<table class=\"keys\"><tr>\n");
      for (Block.KeyFigure key : keys.figures()) {
        html.append("<td><b>")
            .append(SafeText.markup(key.value()))
            .append("</b> ")
            .append(SafeText.markup(key.label()))
            .append("</td>\n");
      }
      html.append("</tr></table>\n");
    } else if (block instanceof Picture picture) {
      html.append("<div class=\"picture together\">\n")
          .append(pictures.apply(picture))
          .append('\n');
      element("p", "note", picture.caption());
      html.append("</div>\n");
    } else if (block instanceof ReportTable table) {
      table(table);
    }
  }

  private void table(ReportTable table) {
    List<Boolean> numeric =
        IntStream.range(0, table.headings().size()).mapToObj(table::isNumeric).toList();
    html.append(
        table.rows().size() > ROWS_KEPT_TOGETHER
            ? "<div class=\"table\">\n"
            : "<div class=\"table together\">\n");
    element("h3", "", table.title());
    html.append("<table>\n<thead>\n");
    row("th", table.headings().stream().map(Cell::of).toList(), numeric);
    html.append("</thead>\n<tbody>\n");
    table.rows().forEach(row -> row("td", row, numeric));
    html.append("</tbody>\n</table>\n");
    element("p", "note", table.note());
    html.append("</div>\n");
  }

  private void row(String tag, List<Cell> cells, List<Boolean> numeric) {
    html.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      html.append('<')
          .append(tag)
          .append(numeric.get(column) ? " class=\"number\">" : ">")
          .append(content(cells.get(column), tag.equals("th"), column == 0))
          .append("</")
          .append(tag)
          .append('>');
    }
    html.append("</tr>\n");
  }

  /** Lines are not broken inside an interval, a unit, a lone word or key, or a row's short name. */
  private static String content(Cell cell, boolean isHeading, boolean isFirst) {
    String text = cell.text();
    if (!isHeading && LONG_TEXT.matcher(text).find()) {
      return "<div class=\"long\">" + SafeText.markup(text) + "</div>";
    }
    String whole = isFirst && text.length() <= LONGEST_ROW_NAME ? ".+" : "^\\S+$";
    if (isHeading || cell.numbers().size() > 1) {
      whole = isHeading ? "\\([^(]{1,15}\\)$" : "\\(.*";
    }
    return SafeText.markup(text).replaceFirst(whole, "<span class=\"whole\">$0</span>");
  }

  /** Writes nothing for an empty text. */
  private void element(String tag, String style, String text) {
    if (!text.isEmpty()) {
      html.append('<')
          .append(tag)
          .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
          .append('>')
          .append(SafeText.markup(text).replace(" %", "\u00a0%"))
          .append("</")
          .append(tag)
          .append(">\n");
    }
  }

  /** As an image rather than inline, so that the ids inside two drawings cannot clash. */
  private static String image(Picture picture) {
    return "<img alt=\"%s\" width=\"%s\" height=\"%s\" src=\"data:image/svg+xml;base64,%s\"/>"
        .formatted(
            SafeText.markup(picture.title()),
            picture.width(),
            picture.height(),
            Base64.getEncoder().encodeToString(Pictures.svg(picture)));
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
