package org.borrowkit.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.engine.Study;

/** The studies that are timed. {@code rbest.R} computes the same numbers with RBesT. */
final class Workloads {
  private static final Map<String, Object> ROBUST_MIXTURE =
      Map.of("prior", Map.of("type", "robust-mixture", "robust-weight", 0.3));

  /** Patients and responders of eight placebo arms, from Baeten et al., Lancet 2013; 382: 1705. */
  private static final int[][] SPONDYLITIS = {
    {107, 23}, {44, 12}, {51, 19}, {39, 9}, {139, 39}, {20, 6}, {78, 9}, {35, 10}
  };

  private Workloads() {}

  static Study normal(int patientsPerArm, int gridSteps) {
    return Study.builder()
        .outcome(Map.of("type", "normal", "sd", 1))
        .trial(patientsPerArm, patientsPerArm)
        .external(Map.of("n", 10, "mean", 0))
        .method("RM", ROBUST_MIXTURE)
        .evaluate("control", Map.of("from", -2, "to", 2, "step", 4.0 / gridSteps))
        .evaluate("effects", List.of(0.886))
        .build();
  }

  static Study binomial(int patientsPerArm, List<Double> effects) {
    return Study.builder()
        .outcome("binomial")
        .trial(patientsPerArm, patientsPerArm)
        .external(Map.of("n", 100, "events", 65))
        .method("RM", ROBUST_MIXTURE)
        .evaluate("control", Map.of("from", 0, "to", 1, "step", 0.01))
        .evaluate("effects", effects)
        .build();
  }

  /**
   * Beyond eight studies the arms repeat, each time with one more patient so that none are equal.
   */
  static Study map(int studies) {
    Study.Builder study = Study.builder().outcome("binomial").trial(6, 24).trial("alpha", 0.05);
    for (int i = 0; i < studies; i++) {
      int[] arm = SPONDYLITIS[i % SPONDYLITIS.length];
      study.external(Map.of("n", arm[0] + i / SPONDYLITIS.length, "events", arm[1]));
    }
    return study
        .method("MAP", Map.of("prior", Map.of("type", "map", "tau-scale", 1, "mu-sd", 2)))
        .evaluate("control", Map.of("from", 0, "to", 1, "step", 0.01))
        .evaluate("effects", List.of(0.35))
        .build();
  }

  static Study normalWithLooks(List<Double> looks, Map<String, Object> futility) {
    return withLooks(
        Study.builder()
            .outcome(Map.of("type", "normal", "sd", 1))
            .trial(50, 50)
            .external(Map.of("n", 50, "mean", 0))
            .evaluate("control", Map.of("from", -0.99, "to", 0.99, "step", 0.02))
            .evaluate("effects", List.of(0.56)),
        looks,
        futility);
  }

  static Study binomialWithLooks(
      int patientsPerArm, List<Double> looks, Map<String, Object> futility) {
    return withLooks(
        Study.builder()
            .outcome("binomial")
            .trial(patientsPerArm, patientsPerArm)
            .external(Map.of("n", 100, "events", 65))
            .evaluate("control", Map.of("from", 0.008, "to", 0.8, "step", 0.008))
            .evaluate("effects", List.of(patientsPerArm > 200 ? 0.04 : 0.13)),
        looks,
        futility);
  }

  private static Study withLooks(
      Study.Builder study, List<Double> looks, Map<String, Object> futility) {
    Map<String, Object> method = new HashMap<>(ROBUST_MIXTURE);
    method.put("interim", Map.of("spending", "obrien-fleming", "futility", futility));
    return study.trial("looks", looks).method("RM", method).build();
  }

  /** As {@code survival.yaml}, whose patients and events a factor multiplies. */
  static Study survival(int factor, boolean endedByEvents) {
    Map<String, Object> outcome =
        new HashMap<>(Map.of("type", "survival", "accrual", 24, "dropout", 0.004));
    outcome.putAll(endedByEvents ? Map.of("events", 300 * factor) : Map.of("follow-up", 12));
    Map<String, Object> robust =
        Map.of(
            "type",
            "robust-mixture",
            "robust-weight",
            0.2,
            "of",
            Map.of("type", "map", "tau-scale", 0.25, "mu-mean", -3, "mu-sd", 2));
    return Study.builder()
        .outcome(outcome)
        .trial(150 * factor, 300 * factor)
        .external(Map.of("events", 120, "median", 11.2))
        .external(Map.of("events", 85, "median", 12.9))
        .external(Map.of("events", 160, "median", 12.1))
        .external(Map.of("events", 64, "median", 10.4))
        .method("FD", Map.of("rule", "frequentist"))
        .method("Half", Map.of("prior", Map.of("type", "power", "zeta", 0.5)))
        .method("Robust", Map.of("prior", robust))
        .method(
            "Capped",
            Map.of(
                "prior",
                robust,
                "rule",
                Map.of("type", "cdc", "alpha-low", 0.01, "alpha-up", 0.05)))
        .evaluate("control-median", Map.of("from", 6.5, "to", 21, "step", 0.5))
        .evaluate("effects", List.of(0.7))
        .build();
  }
}
