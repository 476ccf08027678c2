package org.borrowkit.api;

import org.borrowkit.api.distribution.Link;

/** How the effect compares the arms' true values. */
public enum EffectScale {
  /** θT − θC. */
  DIFFERENCE,
  /** θT / θC. */
  RATIO;

  /** Returns the effect of a treatment that does nothing. */
  public double none() {
    return this == DIFFERENCE ? 0 : 1;
  }

  /** Returns θT. */
  public double treatment(double control, double effect) {
    return this == DIFFERENCE ? control + effect : control * effect;
  }

  /** Returns θC. */
  public double control(double treatment, double effect) {
    return this == DIFFERENCE ? treatment - effect : treatment / effect;
  }

  /** Returns the effect. */
  public double effect(double control, double treatment) {
    return this == DIFFERENCE ? treatment - control : treatment / control;
  }

  /** Returns the effects that are possible when θ has the range of a link. */
  public Interval range(Link link) {
    double span = link.highest() - link.lowest();
    return this == DIFFERENCE ? Interval.closed(-span, span) : Interval.POSITIVE;
  }
}
