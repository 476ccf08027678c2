package org.borrowkit.engine.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Prior;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Mixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Priors that look at the control arm. */
class AdaptivePriorsTest {
  @Test
  void testThenPoolSwitchesAtTheCriticalConflict() {
    ArmModel arm = Fixtures.arm("normal sd=1");
    Prior prior = Fixtures.prior(arm, Fixtures.data("0/100"), "test-then-pool level=0.1");
    double critical = 1.6448536 * Math.sqrt(1 / 50.0 + 1 / 100.0);
    assertThat(prior.given(new ArmData(-critical + 1e-6, 50)).sd()).isCloseTo(0.1, within(1e-12));
    assertThat(prior.given(new ArmData(-critical - 1e-6, 50)).isProper()).isFalse();
    assertThat(prior.given(new ArmData(critical + 1e-6, 50)).isProper()).isFalse();
  }

  @Test
  void samKeepsTheLowerRateAboveZero() {
    Mixture sam =
        (Mixture)
            Fixtures.prior(Fixtures.arm("poisson"), Fixtures.data("2/10"), "sam delta=1")
                .given(new ArmData(0, 8));
    // With no events L(θ) is exp(−8 θ), and m = 0.25 is set against m / 100.
    assertThat(sam.logWeight(1) - sam.logWeight(0)).isCloseTo(8 * 0.25 * 0.99, within(1e-12));
  }

  @Test
  void normalizedPowerReportsThatItBorrowsLessUnderConflict() {
    Prior prior =
        Fixtures.prior(Fixtures.arm("normal sd=1"), Fixtures.data("0/100"), "normalized-power");
    // With the mean known, ζ has the kernel √ζ exp(−50 ζ mean²).
    assertThat(prior.borrowing(new ArmData(0, 1e12)).orElseThrow().value())
        .isCloseTo(0.6, within(1e-6));
    assertThat(prior.borrowing(new ArmData(1, 1e12)).orElseThrow().value())
        .isCloseTo(0.03, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "normal sd=2, 7/20, 7, 2",
    "poisson exposure=0.5, 4/9, 0.5, 1",
    "binomial, 0/9, 0.05, 0.15411035"
  })
  void unitInformationFollowsTheObservedArm(String outcome, String seen, double mean, double sd) {
    Settings observed =
        Settings.empty().with(Setting.numberOr("mean", "observed", ""), OptionalDouble.empty());
    Distribution prior =
        Fixtures.create("unit-information", observed, Fixtures.arm(outcome))
            .given(Fixtures.data(seen).get(0));
    assertThat(prior.mean()).isCloseTo(mean, within(1e-8));
    assertThat(prior.sd()).isCloseTo(sd, within(1e-8));
  }
}
