package org.chargeplan.scenario.settings;

import java.util.Locale;

/** One of a setting's few possible values. */
public interface Choice {
  /** That of the enum's constant. */
  String name();

  /** As written in files and on the command line. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** In plain words, for the window and the report. */
  String label();
}
