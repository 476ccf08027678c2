package org.borrowkit.api;

import org.borrowkit.api.distribution.Link;

/**
 * How the effect compares the arms' true values. Later releases may add scales, so use these
 * methods and do not branch on the constants.
 */
public enum EffectScale {
  /** θT − θC. */
  DIFFERENCE,
  /** θT / θC: a rate ratio, hazard ratio or risk ratio. */
  RATIO,
  /**
   * The odds θ / (1 − θ) of the treatment arm over those of the control arm.
   *
   * @since 1.1
   */
  ODDS_RATIO;

  /** Returns the effect of a treatment that does nothing. */
  public double none() {
    return isRatio() ? 1 : 0;
  }

  /**
   * Tells whether effects are positive and multiply, so that their logarithm is what is estimated.
   *
   * @since 1.1
   */
  public boolean isRatio() {
    return this != DIFFERENCE;
  }

  /**
   * Returns the map under which the effect, or for ratios its logarithm, is the difference between
   * the arms. It need not be the outcome's link: a risk ratio has the log, and proportions the
   * logit.
   *
   * @since 1.1
   */
  public Link link() {
    return switch (this) {
      case DIFFERENCE -> Link.IDENTITY;
      case RATIO -> Link.LOG;
      case ODDS_RATIO -> Link.LOGIT;
    };
  }

  /** Returns θT. */
  public double treatment(double control, double effect) {
    return switch (this) {
      case DIFFERENCE -> control + effect;
      case RATIO -> control * effect;
      case ODDS_RATIO -> control * effect / (1 - control + control * effect);
    };
  }

  /** Returns θC. */
  public double control(double treatment, double effect) {
    return switch (this) {
      case DIFFERENCE -> treatment - effect;
      case RATIO -> treatment / effect;
      case ODDS_RATIO -> treatment / ((1 - treatment) * effect + treatment);
    };
  }

  /** Returns the effect. */
  public double effect(double control, double treatment) {
    return switch (this) {
      case DIFFERENCE -> treatment - control;
      case RATIO -> treatment / control;
      case ODDS_RATIO -> treatment * (1 - control) / (control * (1 - treatment));
    };
  }

  /** Returns the effects that are possible when θ has the range of a link. */
  public Interval range(Link link) {
    double span = link.highest() - link.lowest();
    return isRatio() ? Interval.POSITIVE : Interval.closed(-span, span);
  }
}
