package org.chargeplan.desktop.assignment;

import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.simulation.Simulator;

/** Where the playback stands, whether or not it is on show. */
public interface Playhead {
  /** Empty until the planner picks one. */
  Optional<Day> chosenDay();

  /** The day that is played after that choice. Any thread may ask. */
  Day dayOf(Simulator simulator, Optional<Day> chosen);

  /** Infinite until the playback has been opened. */
  double timeS();

  void seek(double wantedS);
}
