package org.borrowkit.engine.internal.stages.export;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Mixture;

/**
 * A few conjugate components that stand for a prior.
 *
 * @param error the greatest absolute difference of the two distribution functions
 */
record SmallMixture(Mixture mixture, double error) {
  private static final int MOST_PASSED_THROUGH = 12;

  /** By identity, and only while the prior lives: methods that share a prior share its fit. */
  private static final Map<Distribution, SmallMixture> FITS = new MapMaker().weakKeys().makeMap();

  static SmallMixture of(Distribution prior, ArmModel arm) {
    Mixture parts =
        prior instanceof Mixture mixture
            ? mixture
            : Mixture.of(List.of(new Mixture.Component(1, prior)));
    int[] others =
        IntStream.range(0, parts.size())
            .filter(i -> !arm.isConjugate(parts.component(i)))
            .toArray();
    if (parts.size() > MOST_PASSED_THROUGH || others.length > 1) {
      return fitted(prior, arm);
    }
    if (others.length == 0) {
      return new SmallMixture(parts, 0);
    }
    // A robust component stays as it was written, and only the other part is approximated.
    SmallMixture fit = fitted(parts.component(others[0]), arm);
    List<Mixture.Component> replaced = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      replaced.add(
          new Mixture.Component(
              parts.weight(i), i == others[0] ? fit.mixture() : parts.component(i)));
    }
    return new SmallMixture(Mixture.of(replaced), parts.weight(others[0]) * fit.error());
  }

  private static SmallMixture fitted(Distribution prior, ArmModel arm) {
    SmallMixture known = FITS.get(prior);
    if (known == null) {
      known = new MixtureFitter(prior, arm).fit();
      FITS.put(prior, known);
    }
    return known;
  }
}
