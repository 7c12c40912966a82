package org.chargeplan.desktop.assignment;

import java.util.Optional;
import org.chargeplan.simulation.charging.AssignmentStudy;

/** The two ways of choosing plugs that are set side by side. */
enum AssignmentRule {
  PROGRAMME("Programme"),
  NEAREST_FREE("Nearest free");

  private final String label;

  AssignmentRule(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  Optional<AssignmentStudy.Pairing> of(AssignmentStudy.Row vehicle) {
    return this == PROGRAMME ? vehicle.assigned() : vehicle.nearestFree();
  }
}
