package org.chargeplan.desktop.assignment;

import org.chargeplan.simulation.charging.AssignmentStudy;

/** What the time of a visit to a plug goes on. */
enum VisitPart {
  DRIVE("Drive"),
  WAIT("Wait"),
  CHARGE("Charge"),
  TOTAL("Total");

  private final String label;

  VisitPart(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  double minutesOf(AssignmentStudy.Pairing pairing) {
    return switch (this) {
      case DRIVE -> pairing.driveMin();
      case WAIT -> pairing.waitMin();
      case CHARGE -> pairing.chargeMin();
      case TOTAL -> pairing.totalMin();
    };
  }
}
