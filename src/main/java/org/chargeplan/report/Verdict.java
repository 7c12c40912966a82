package org.chargeplan.report;

import java.util.List;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.ReportTable;

/** The case for a plan against its alternatives: of a layout alone, or of the whole plan. */
interface Verdict {
  String PLAN = "This plan";

  Headline headline();

  /** A row for the plan and for each alternative, short enough for a first page. */
  ReportTable alternatives();

  /** What is to be built besides the numbered sites, or in their place. */
  List<Block> otherSites();

  /** What a year costs, and what would change the choice. */
  List<Block> money();

  /** The days of each alternative, the plan's first. */
  List<CommonBlocks.Side> sides();

  /** How the alternatives were made and compared. */
  List<String> method();
}
