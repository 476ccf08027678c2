package org.borrowkit.engine.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.Table;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Mixture;
import org.borrowkit.engine.Results;
import org.junit.jupiter.api.Test;

/** Figures printed by RBesT and SAMprior, and from a separate implementation in SciPy. */
class PublishedValuesTest {
  private static final ArmModel BINOMIAL = Fixtures.arm("binomial");

  @Test
  void rbestIntroductoryVignette() {
    Mixture map =
        Mixture.of(Beta.of(19.1916387, 57.7779318), Beta.of(3.5278745, 9.3735980), 0.3832537);
    double probabilityOfNull =
        Fixtures.superiority("binomial")
            .probability(
                BINOMIAL.posterior(Mixture.of(map, Beta.of(1, 1), 0.2), new ArmData(1, 6)),
                BINOMIAL.posterior(Beta.of(0.5, 1), new ArmData(14, 24)));
    assertThat(1 - probabilityOfNull).isCloseTo(0.9913233, within(1e-7));
  }

  /** RBesT 1.9-0 gMAP with 400,000 draws, so to within its simulation error. */
  @Test
  void rbestMapForSpondylitis() {
    Table.Row prior =
        Fixtures.first(
            Fixtures.run("binomial", Fixtures.SPONDYLITIS, "map tau-scale=1 mu-sd=2"), "priors");
    assertThat(prior.number("mean")).isCloseTo(0.2580, within(5e-4));
    assertThat(prior.number("sd")).isCloseTo(0.0875, within(5e-4));
    assertThat(prior.number("q025")).isCloseTo(0.110, within(1e-3));
    assertThat(prior.number("q975")).isCloseTo(0.472, within(1e-3));
  }

  @Test
  void rbestEffectiveSampleSizesForCrohn() {
    Map<String, Object> mixture =
        Map.of(
            "type",
            "mixture",
            "components",
            List.of(
                Map.of("weight", 0.51, "mean", -51, "sd", 19.9),
                Map.of("weight", 0.44, "mean", -46.8, "sd", 7.6),
                Map.of("weight", 0.05, "mean", -54.1, "sd", 51.7)));
    Results results =
        Fixtures.run(
            Fixtures.study("normal sd=88", Fixtures.CROHN).method("M", Map.of("prior", mixture)));
    Table.Row prior = Fixtures.first(results, "priors");
    assertThat(prior.number("ess_elir")).isCloseTo(42.12312, within(1e-4));
    assertThat(prior.number("ess_moment")).isCloseTo(21.13538, within(1e-5));
  }

  @Test
  void samPriorBinaryVignette() {
    Mixture informative =
        Mixture.of(Beta.of(50.769450, 89.281035), Beta.of(9.059985, 15.747092), 0.469169);
    Mixture sam =
        (Mixture)
            Fixtures.prior(BINOMIAL, Fixtures.data("1/2"), "sam delta=0.2", informative)
                .given(new ArmData(10, 35));
    assertThat(sam.weight(0) + sam.weight(1)).isCloseTo(0.7588881, within(1e-6));
  }

  @Test
  void scipyMapForCrohn() {
    Results results =
        Fixtures.run(
            Fixtures.study("normal sd=88", Fixtures.CROHN)
                .trial(20, 40)
                .trial("better", "lower")
                .evaluate("control", Map.of("from", -150, "to", 50, "step", 50))
                .method("M", Map.of("prior", Fixtures.plugin("map tau-scale=44 mu-sd=88"))));
    Table.Row prior = Fixtures.first(results, "priors");
    assertThat(prior.number("mean")).isCloseTo(-49.8188120855, within(1e-5));
    assertThat(prior.number("sd")).isCloseTo(19.4218389205, within(1e-5));
    assertThat(prior.number("ess_elir")).isCloseTo(41.874985034, within(1e-3));
    assertThat(Fixtures.first(results, "summary").number("max_type1"))
        .isCloseTo(0.180865095268, within(1e-6));
  }
}
