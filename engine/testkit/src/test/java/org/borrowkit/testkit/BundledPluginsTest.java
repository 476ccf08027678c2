package org.borrowkit.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.borrowkit.api.Factory;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.RuleFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Every provider on the class path takes its contract, so a new one cannot be forgotten. */
@Tag("slow")
class BundledPluginsTest {
  private static final Map<String, Object> CAPS = Map.of("alpha-low", 0.01, "alpha-up", 0.075);
  private static final Map<String, Object> OPTIMAL =
      Map.of("alpha-low", 0.005, "alpha-up", 0.075, "effect", 0.3);
  private static final Map<String, Map<String, Object>> SETTINGS =
      Map.ofEntries(
          Map.entry("normal", Map.of("sd", 1)),
          Map.entry("survival", Map.of("accrual", 2, "follow-up", 10)),
          Map.entry("power", Map.of("zeta", 0.5)),
          Map.entry("unit-information", Map.of("mean", "observed")),
          Map.entry("student-t", Map.of("mean", 0, "scale", 1, "df", 3)),
          Map.entry("robust-mixture", Map.of("robust-weight", 0.3)),
          Map.entry("sam", Map.of("delta", 0.15)),
          Map.entry("map", Map.of("tau-scale", 0.3, "mu-sd", 2)),
          Map.entry("commensurate", Map.of("tau-scale", 0.3)),
          Map.entry("cdc", CAPS),
          Map.entry("cdd", CAPS));
  private static final Map<String, Map<String, Object>> COMPONENTS =
      Map.of(
          "normal", Map.of("weight", 1, "mean", 0.3, "sd", 0.2),
          "binomial", Map.of("weight", 1, "a", 3, "b", 7),
          "poisson", Map.of("weight", 1, "shape", 3, "rate", 10));
  private static final Map<String, Map<String, Object>> STUDIES =
      Map.of(
          "normal",
          Map.of("n", 40, "mean", 3),
          "binomial",
          Map.of("n", 40, "events", 12),
          "negative-binomial",
          Map.of("exposure", 40, "events", 50),
          "poisson",
          Map.of("exposure", 40, "events", 50),
          "survival",
          Map.of("exposure", 40, "events", 50));

  @TestFactory
  Stream<DynamicTest> priors() {
    return each(
        PriorFactory.class,
        factory -> {
          List<String> outcomes =
              factory.id().equals("student-t")
                  ? List.of("normal")
                  : List.of("normal", "binomial", "poisson");
          Contracts.passAll(
              Contracts.prior(
                  factory,
                  outcomes,
                  outcome ->
                      factory.id().equals("mixture")
                          ? Map.of("components", List.of(COMPONENTS.get(outcome)))
                          : settings(factory)));
        });
  }

  @TestFactory
  Stream<DynamicTest> rules() {
    return each(
        RuleFactory.class,
        factory ->
            Contracts.passAll(
                factory.id().equals("optimal")
                    ? Contracts.rule(factory, OPTIMAL, List.of("binomial"))
                    : Contracts.rule(factory, settings(factory))));
  }

  @TestFactory
  Stream<DynamicTest> outcomes() {
    return each(
        OutcomeFactory.class,
        factory ->
            Contracts.passAll(
                Contracts.outcome(factory, settings(factory), STUDIES.get(factory.id()))));
  }

  private static Map<String, Object> settings(Factory factory) {
    return factory.id().equals("negative-binomial")
        ? Map.of("dispersion", 0.8)
        : SETTINGS.getOrDefault(factory.id(), Map.of());
  }

  private static <F extends Factory> Stream<DynamicTest> each(Class<F> type, Consumer<F> contract) {
    List<F> factories = ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get).toList();
    assertThat(factories).isNotEmpty();
    return factories.stream()
        .map(factory -> DynamicTest.dynamicTest(factory.id(), () -> contract.accept(factory)));
  }
}
