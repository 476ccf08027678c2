package org.borrowkit.plugins.robust;

import java.util.List;
import java.util.stream.Stream;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Mixture;

/** The informative and the robust part of a mixture, as the settings of both priors name them. */
final class MixtureParts {
  static final Setting<Prior> INFORMATIVE =
      Setting.prior("of", "The informative part.").withDefault(PriorFactory.POOLED);
  static final Setting<Prior> ROBUST =
      Setting.prior("robust", "The robust part.")
          .optional(
              "Beta(0.5, 0.5) for binomial outcomes, else unit-information at the mean of 'of'");

  private final ArmModel arm;
  private final Prior informative;
  private final Prior robust;
  private final boolean robustIsDefault;

  MixtureParts(Settings settings, ArmModel arm) {
    this.arm = arm;
    this.informative = settings.get(INFORMATIVE);
    this.robust =
        settings.find(ROBUST).orElseGet(() -> defaultRobust(arm, settings.get(INFORMATIVE)));
    this.robustIsDefault = settings.find(ROBUST).isEmpty();
  }

  Prior informative() {
    return informative;
  }

  Prior robust() {
    return robust;
  }

  boolean areFixed() {
    return informative instanceof FixedPrior && robust instanceof FixedPrior;
  }

  List<Double> breakpoints(double size) {
    return Stream.of(informative, robust).flatMap(part -> part.breakpoints(size).stream()).toList();
  }

  Distribution mix(ArmData observed, double robustWeight) {
    return Mixture.of(informative.given(observed), robust.given(observed), robustWeight);
  }

  Borrowing posteriorWeight(ArmData observed, double robustWeight) {
    return posteriorWeightAtOdds(observed, Math.log(robustWeight) - Math.log1p(-robustWeight));
  }

  Borrowing posteriorWeightAtOdds(ArmData observed, double logRobustOdds) {
    double logOdds =
        -logRobustOdds
            + arm.logMarginalLikelihood(informative.given(observed), observed)
            - arm.logMarginalLikelihood(robust.given(observed), observed);
    return new Borrowing("posterior weight of the informative part", Link.LOGIT.inverse(logOdds));
  }

  boolean informativeLacksMean() {
    return informative instanceof FixedPrior fixed && Double.isNaN(fixed.distribution().mean());
  }

  List<String> warnings() {
    return robustIsDefault && informativeLacksMean()
        ? List.of("The informative part has no mean, so the robust part is centred on its median.")
        : List.of();
  }

  private static Prior defaultRobust(ArmModel arm, Prior informative) {
    return informative instanceof FixedPrior fixed
        ? FixedPrior.lazy(() -> arm.defaultRobustComponent(fixed.distribution().centre()))
        : observed -> arm.defaultRobustComponent(informative.given(observed).centre());
  }
}
