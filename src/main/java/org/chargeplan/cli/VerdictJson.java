package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.dispatch.Rejection;

/** How a plan stands against its baselines, and whether the scenario works at all, as JSON. */
final class VerdictJson {
  private VerdictJson() {}

  /**
   * The two older gains keep their meaning, a share of idle time. The others are the objective's.
   */
  static ObjectNode validation(Validation validation) {
    ObjectNode json = ResultJson.object().put("days", validation.days().size());
    json.set("best", ResultJson.figures(Figures.mean(validation.best())));
    for (Baseline baseline : validation.baselines()) {
      json.set(baseline.kind().key(), ResultJson.figures(baseline.mean()));
      Interval gain =
          switch (baseline.kind()) {
            case KMEANS, NONE -> validation.against(baseline.kind()).gain();
            case NO_BUILD, AT_DEPOTS -> baseline.gain().share();
          };
      json.set("gain_vs_" + baseline.kind().key(), ResultJson.interval(gain));
    }
    json.put("no_build_policy", validation.noBuild().policy().key());
    return json.set("switched", ResultJson.figures(Figures.mean(validation.switched())));
  }

  static ObjectNode verdict(Validation validation) {
    Baseline strongest = validation.strongest();
    return ResultJson.object()
        .put("strongest", strongest.kind().key())
        .put("standing", ResultJson.key(strongest.gain().standing()))
        .set("baselines", ResultJson.list(validation.baselines(), VerdictJson::baseline));
  }

  static ObjectNode gain(Gain gain) {
    ObjectNode json = ResultJson.object().put("standing", ResultJson.key(gain.standing()));
    json.set("saved_min", ResultJson.interval(gain.savedMin()));
    return json.set("share", ResultJson.interval(gain.share()));
  }

  /** Adds to a result whether its scenario works, and if not, why. */
  static ObjectNode works(ObjectNode result, Optional<Unworkable> unworkable) {
    result.put("works", unworkable.isEmpty());
    unworkable.ifPresent(
        why ->
            result
                .putObject("does_not_work")
                .put("cause", ResultSentences.cause(why))
                .put("remedy", ResultSentences.remedy(why))
                .put("served_share", why.servedShare())
                .put("commonest_rejection", why.commonest().map(Rejection::key).orElse(null))
                .put("region_mismatch", why.regionMismatch().orElse(null)));
    return result;
  }

  private static ObjectNode baseline(Baseline baseline) {
    ObjectNode json =
        ResultJson.object()
            .put("name", baseline.kind().key())
            .put("policy", baseline.policy().key());
    json.set("layout", ResultJson.layout(baseline.layout()));
    return json.set("gain", gain(baseline.gain()));
  }
}
