package org.borrowkit.plugins.power;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Borrowing;
import org.borrowkit.api.Prior;
import org.borrowkit.api.distribution.Conjugate;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Normal;
import org.borrowkit.api.numerics.Roots;

/**
 * The power prior whose ζ, up to a positive bound, maximises the marginal likelihood (Gravestock
 * and Held 2017).
 */
record EmpiricalBayesPrior(ArmModel arm, ArmData external, double maxZeta) implements Prior {
  /** The scan's step in log ζ. The marginal likelihood has no narrower peak. */
  private static final double STEP = 0.7;

  /** Below this many borrowed patients the marginal likelihood has at most one peak. */
  private static final double FEW_PATIENTS = 0.01;

  /** Borrowing this few patients stands for the limit at ζ = 0 under an improper vague prior. */
  private static final double NO_PATIENTS = 1e-13;

  private static final double DIFFERENCE_STEP = 0.01;

  @Override
  public Distribution given(ArmData observed) {
    return arm.updateVague(external, zeta(observed));
  }

  @Override
  public Optional<Borrowing> borrowing(ArmData observed) {
    return Optional.of(new Borrowing("fitted zeta", zeta(observed)));
  }

  private double zeta(ArmData observed) {
    return arm.vaguePrior().equals(Normal.flat())
        ? Math.min(maxZeta, zetaOfMeans(observed))
        : maxZeta * zetaBySearch(observed);
  }

  /** The best prior variance is what the arm's own leaves unexplained of the squared distance. */
  private double zetaOfMeans(ArmData observed) {
    Conjugate pooled = arm.updateVague(external, 1);
    Conjugate own = arm.updateVague(observed, 1);
    double distance = (own.mean() - pooled.mean()) / pooled.sd();
    double error = own.sd() / pooled.sd();
    return 1 / Math.max(1, (distance - error) * (distance + error));
  }

  /** Returns ζ as a share of its bound. */
  private double zetaBySearch(ArmData observed) {
    DoubleUnaryOperator fit =
        logZeta ->
            arm.logConjugateMarginal(
                arm.updateVague(external, maxZeta * Math.exp(logZeta)), observed);
    double logPatients = Math.log(maxZeta * external.size() / arm.size(1));
    double alwaysScanned = Math.min(Math.log(FEW_PATIENTS) - logPatients, -2 * STEP);
    double floor = Math.log(NO_PATIENTS) - logPatients;

    double best = 0;
    double bestFit = fit.applyAsDouble(0);
    double above = Double.NEGATIVE_INFINITY;
    double here = bestFit;
    for (double logZeta = 0; ; logZeta -= STEP) {
      double below = fit.applyAsDouble(logZeta - STEP);
      boolean atFloor = logZeta < floor;
      if (here > above && (here >= below || atFloor)) {
        double peak = atFloor ? logZeta : peakNear(fit, logZeta);
        double peakFit = fit.applyAsDouble(peak);
        // On the slope that ends at the bound, rounding must not pull the answer off that end.
        if (peakFit > bestFit || logZeta == 0) {
          best = peak;
          bestFit = peakFit;
        }
      }
      if (atFloor || (logZeta < alwaysScanned && below <= here)) {
        break;
      }
      above = here;
      here = below;
    }
    Conjugate vague = arm.vaguePrior();
    boolean nothingFitsBest =
        vague.isProper() && arm.logConjugateMarginal(vague, observed) >= bestFit - 1e-12;
    return nothingFitsBest ? 0 : Math.exp(best);
  }

  /** Solves for a slope of 0, which places a peak far more exactly than comparing heights does. */
  private static double peakNear(DoubleUnaryOperator fit, double logZeta) {
    DoubleUnaryOperator slope =
        x ->
            8 * (fit.applyAsDouble(x + DIFFERENCE_STEP) - fit.applyAsDouble(x - DIFFERENCE_STEP))
                - (fit.applyAsDouble(x + 2 * DIFFERENCE_STEP)
                    - fit.applyAsDouble(x - 2 * DIFFERENCE_STEP));
    double slopeHere = slope.applyAsDouble(logZeta);
    double other = slopeHere > 0 ? Math.min(0, logZeta + STEP) : logZeta - STEP;
    if (slopeHere * slope.applyAsDouble(other) >= 0) {
      return logZeta;
    }
    return Roots.between(slope, Math.min(logZeta, other), Math.max(logZeta, other), 1e-11);
  }
}
