package org.chargeplan.report.document;

import java.util.List;

/**
 * A whole result, ready to be shown or saved.
 *
 * @param subject the name of the scenario
 * @param lead the answer in a sentence, without its full stop
 * @param notice the sentence on generated data, to be shown at the top; empty if all is real
 */
public record Document(
    String title, String subject, String lead, String notice, List<Section> sections) {
  /**
   * Blocks under a heading. The opening section's heading is empty.
   *
   * @param background whether it tells what the result rests on, which a terminal leaves out
   */
  public record Section(String heading, List<Block> blocks, boolean background) {
    public static Section of(String heading, Block... blocks) {
      return of(heading, List.of(blocks));
    }

    public static Section of(String heading, List<? extends Block> blocks) {
      return new Section(heading, List.copyOf(blocks), false);
    }

    public Section asBackground() {
      return new Section(heading, blocks, true);
    }
  }

  /** Sections with nothing in them are left out. */
  public Document {
    sections = sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
  }

  /** The first is the main one. */
  public List<ReportTable> tables() {
    return blocks(ReportTable.class);
  }

  public List<Picture> pictures() {
    return blocks(Picture.class);
  }

  private <T extends Block> List<T> blocks(Class<T> kind) {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
