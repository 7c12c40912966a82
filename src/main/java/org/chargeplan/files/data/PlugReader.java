package org.chargeplan.files.data;

import java.util.Collection;
import org.chargeplan.files.columns.Row;

/** Finds the plugs in the rows of one chargers file. A plug charges one vehicle at a time. */
interface PlugReader {
  /** Leaves out a row at which the fleet cannot charge, before anything else of it is read. */
  void checkUsable(Row row);

  /** At least one plug. */
  RowPlugs of(Row row);

  /** Settles and reports what only the whole file shows. */
  void finish(Collection<SiteRows> sites);
}
