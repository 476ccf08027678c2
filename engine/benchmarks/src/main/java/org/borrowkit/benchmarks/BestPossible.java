package org.borrowkit.benchmarks;

import java.util.List;
import java.util.Map;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The ceiling of one method in the designs of the examples, and the search for a best region. */
public class BestPossible extends WholeRun {
  /** The test without borrowing is the slowest, since all its limits are nearly tight. */
  @State(Scope.Benchmark)
  public static class Bounded {
    @Param({"frequentist", "cdc"})
    public String rule = "";

    Map<String, Object> method() {
      return Map.of(
          "rule",
          rule.equals("cdc") ? Map.of("type", rule, "alpha-low", 0.01, "alpha-up", 0.075) : rule);
    }
  }

  /** The slowest is a vague prior with no cap but alpha-up, where every control result matters. */
  @State(Scope.Benchmark)
  public static class Searched {
    @Param({"pooled", "vague"})
    public String prior = "";
  }

  @Benchmark
  public Results ceilingNormal(Bounded bounded) {
    return run(
        Study.builder()
            .outcome(Map.of("type", "normal", "sd", 1))
            .trial(20, 20)
            .external(Map.of("n", 10, "mean", 0))
            .method("M", bounded.method())
            .evaluate("control", Map.of("from", -2, "to", 2, "step", 0.02))
            .evaluate("effects", List.of(0.88594))
            .evaluate("ceiling", true)
            .build());
  }

  @Benchmark
  public Results ceilingBinomial(Bounded bounded) {
    return run(
        binomial(200, 200, 0.12).method("M", bounded.method()).evaluate("ceiling", true).build());
  }

  @Benchmark
  public Results optimal50Against100(Searched searched) {
    return optimal(50, 100, 0.2, searched.prior);
  }

  @Benchmark
  public Results optimal200PerArm(Searched searched) {
    return optimal(200, 200, 0.12, searched.prior);
  }

  private Results optimal(int controls, int treated, double effect, String prior) {
    Map<String, Object> rule =
        Map.of(
            "type",
            "optimal",
            "alpha-low",
            0.005,
            "alpha-up",
            prior.equals("vague") ? 0.025 : 0.056,
            "effect",
            effect);
    return run(
        binomial(controls, treated, effect)
            .method("M", Map.of("prior", prior, "rule", rule))
            .build());
  }

  private static Study.Builder binomial(int controls, int treated, double effect) {
    return Study.builder()
        .outcome("binomial")
        .trial(controls, treated)
        .external(Map.of("n", 100, "events", 65))
        .evaluate("control", Map.of("from", 0, "to", 1, "step", 0.01))
        .evaluate("effects", List.of(effect));
  }
}
