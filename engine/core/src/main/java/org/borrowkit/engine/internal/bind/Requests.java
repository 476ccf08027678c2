package org.borrowkit.engine.internal.bind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.measure.Measure;
import org.borrowkit.engine.internal.trial.TrialData;

/** What a study asks for beyond type I error and power. */
public record Requests(
    Map<String, FixedPrior> designPriors,
    Optional<EffectPrior> effectPrior,
    boolean estimation,
    boolean ceiling,
    Optional<SampleSize> sampleSize,
    Optional<TrialData> observed,
    List<NamedMeasure> measures) {

  /** A normal distribution of the effect; for ratios, of its logarithm. */
  public record EffectPrior(double mean, double sd) {}

  /** The power to reach at possible true values, with an effect in the alternative. */
  public record SampleSize(double power, double control, double effect, Vary vary) {}

  /** The arms whose size a search changes. */
  public enum Vary {
    BOTH,
    CONTROL,
    TREATMENT
  }

  /** A measure from a plugin. */
  public record NamedMeasure(String id, Measure measure) {}
}
