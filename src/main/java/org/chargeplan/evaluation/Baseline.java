package org.chargeplan.evaluation;

import java.util.List;
import java.util.Locale;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/**
 * Something simpler than a plan, on the same days.
 *
 * @param gain of the plan on this
 */
public record Baseline(Kind kind, Policy policy, Layout layout, List<Figures> days, Gain gain) {
  /** From the hardest to beat, as a rule, to the easiest. */
  public enum Kind {
    /** No new chargers, under the policy that did best on the days for choosing. */
    NO_BUILD,
    /** The same chargers at the candidates nearest the depots. */
    AT_DEPOTS,
    /** As many chargers at the centres of the drop-offs. */
    KMEANS,
    /** No new chargers, under the scenario's own policy. */
    NONE;

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Figures mean() {
    return Figures.mean(days);
  }
}
