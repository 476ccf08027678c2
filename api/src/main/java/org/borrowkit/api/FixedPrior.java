package org.borrowkit.api;

import java.util.function.Supplier;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.numerics.Lazy;

/** A prior that is the same whatever the trial observes. A proper one can be a design prior. */
@FunctionalInterface
public interface FixedPrior extends Prior {
  /** Returns the distribution. This is called often, so keep the answer. */
  Distribution distribution();

  @Override
  default Distribution given(ArmData observed) {
    return distribution();
  }

  /** Returns the prior with this distribution. */
  static FixedPrior of(Distribution distribution) {
    return new FixedPrior() {
      @Override
      public Distribution distribution() {
        return distribution;
      }

      @Override
      public boolean isProper() {
        return distribution.isProper();
      }
    };
  }

  /** Returns a proper prior that is fitted once, when it is first used. */
  static FixedPrior lazy(Supplier<? extends Distribution> fit) {
    Supplier<Distribution> once = Lazy.of(fit);
    return once::get;
  }
}
