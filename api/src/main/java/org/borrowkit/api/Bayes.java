package org.borrowkit.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.api.distribution.NumericDistribution;
import org.borrowkit.api.numerics.Knots;
import org.borrowkit.api.numerics.Logs;

/** Bayes' theorem for conjugates, mixtures and plain densities. */
final class Bayes {
  private Bayes() {}

  record Update(Distribution posterior, double logMarginalLikelihood) {}

  static Distribution posterior(ArmModel arm, Distribution prior, ArmData data) {
    return arm.isConjugate(prior)
        ? arm.update((Conjugate) prior, data, 1)
        : update(arm, prior, data).posterior();
  }

  static Update update(ArmModel arm, Distribution prior, ArmData data) {
    if (!prior.isProper()) {
      throw new IllegalArgumentException(
          prior
              + " is improper and has no marginal likelihood. A prior that can return it must"
              + " return false from isProper()");
    }
    if (prior.link() != arm.link()) {
      throw new IllegalArgumentException(
          prior + " does not suit an outcome with the link " + arm.link());
    }
    if (arm.isConjugate(prior)) {
      Conjugate conjugate = (Conjugate) prior;
      return new Update(arm.update(conjugate, data, 1), arm.logConjugateMarginal(conjugate, data));
    }
    return prior instanceof Mixture mixture
        ? updateMixture(arm, mixture, data)
        : updateDensity(arm, prior, data);
  }

  private static Update updateMixture(ArmModel arm, Mixture prior, ArmData data) {
    double[] logWeights = new double[prior.size()];
    List<Distribution> posteriors = new ArrayList<>(prior.size());
    for (int i = 0; i < prior.size(); i++) {
      Update part = update(arm, prior.component(i), data);
      logWeights[i] = prior.logWeight(i) + part.logMarginalLikelihood();
      posteriors.add(part.posterior());
    }
    return new Update(Mixture.ofLogWeights(logWeights, posteriors), Logs.sumExp(logWeights));
  }

  private static Update updateDensity(ArmModel arm, Distribution prior, ArmData data) {
    DoubleUnaryOperator logLikelihood = arm.logLikelihoodOnLink(data);
    NumericDistribution posterior =
        NumericDistribution.onLink(
            arm.link(),
            eta -> prior.logDensityOnLink(eta) + logLikelihood.applyAsDouble(eta),
            Knots.merge(prior.knotsOnLink(), arm.updateVague(data, 1).knotsOnLink()));
    return new Update(posterior, posterior.logNormaliser());
  }
}
