package org.borrowkit.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Factory;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.RuleContext;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.Normal;
import org.borrowkit.api.distribution.NumericDistribution;
import org.junit.jupiter.api.Test;

/** Each check fails a plugin that has the fault it looks for. */
class BrokenPluginsTest {
  private interface Named extends Factory {
    @Override
    default String id() {
      return "broken";
    }

    @Override
    default String help() {
      return "Is broken.";
    }
  }

  private interface BrokenPrior extends Named, PriorFactory {}

  private interface BrokenRule extends Named, RuleFactory {}

  private static PriorContract prior(String outcome, BrokenPrior factory) {
    return Contracts.prior(factory, List.of(outcome), any -> Map.of());
  }

  /** Returns an object that behaves like another but for one method's result. */
  private static <T> T tampered(
      Class<T> type, Object original, String method, UnaryOperator<Object> change) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, called, arguments) -> {
              Object result = called.invoke(original, arguments);
              return called.getName().equals(method) ? change.apply(result) : result;
            }));
  }

  @Test
  void aPriorThatChangesBetweenRuns() {
    AtomicInteger runs = new AtomicInteger();
    PriorContract contract =
        prior("normal", (settings, context) -> FixedPrior.of(Normal.of(0, runs.incrementAndGet())));
    assertThatThrownBy(contract::isDeterministic)
        .hasMessageContaining("two runs gave different results");
  }

  @Test
  void aPriorThatKeepsItsArgumentInAField() {
    PriorContract contract =
        prior(
            "binomial",
            (settings, context) -> {
              ArmData[] shared = new ArmData[1];
              return observed -> {
                shared[0] = observed;
                java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
                return Beta.of(1 + 3 * shared[0].result(), 40);
              };
            });
    assertThatThrownBy(contract::isSafeAcrossThreads).hasMessageContaining("several threads");
  }

  @Test
  void aPriorWhoseWeightUnderflows() {
    PriorContract contract =
        prior(
            "normal",
            (settings, context) ->
                observed -> {
                  double fit =
                      Math.exp(
                          context.arm().logMarginalLikelihood(context.pooledPrior(), observed));
                  return context.arm().updateVague(context.pooledData(), fit / (fit + fit));
                });
    contract.isDeterministic();
    assertThatThrownBy(contract::isFiniteUnderExtremeConflict).hasMessageContaining("NaN");
  }

  @Test
  void aDensityThatIsNotNormalised() {
    Distribution doubled =
        tampered(
            Distribution.class,
            Beta.of(3, 7),
            "logDensityOnLink",
            value -> (double) value + Math.log(2));
    assertThatThrownBy(
            prior("binomial", (settings, context) -> FixedPrior.of(doubled))::isNormalised)
        .hasMessageContaining("not normalised");
  }

  @Test
  void aPriorThatIsNotAsProperAsItSays() {
    PriorContract contract =
        prior("normal", (settings, context) -> observed -> context.arm().vaguePrior());
    assertThatThrownBy(contract::isNormalised).hasMessageContaining("isProper() must return false");
  }

  @Test
  void aLandmarkOnAPole() {
    PriorContract contract =
        prior(
            "normal",
            (settings, context) ->
                FixedPrior.lazy(
                    () ->
                        NumericDistribution.of(
                            Link.IDENTITY, x -> -0.5 * Math.log(Math.abs(x)) - x * x, -1, 0, 1)));
    assertThatThrownBy(contract::isNormalised).hasMessageContaining("landmark 0.0 lies on a pole");
  }

  @Test
  void aThresholdThatWorksTheWrongWay() {
    Setting<Double> confidence = Setting.number("confidence", Interval.UNIT, "").withDefault(0.9);
    BrokenRule factory =
        new BrokenRule() {
          @Override
          public List<Setting<?>> settings() {
            return List.of(confidence);
          }

          @Override
          public Optional<Setting<Double>> threshold() {
            return Optional.of(confidence);
          }

          @Override
          public DecisionRule create(Settings settings, RuleContext context) {
            return evidence -> 1 - evidence.pValue() >= settings.get(confidence);
          }
        };
    assertThatThrownBy(Contracts.rule(factory, Map.of())::rejectsMoreAsItsThresholdRises)
        .hasMessageContaining("wrong direction");
  }

  @Test
  void aRuleThatIsNotAsMonotoneAsItPromises() {
    DecisionRule twoSided = evidence -> Math.abs(evidence.zStatistic()) > 1;
    BrokenRule factory =
        (settings, context) -> tampered(DecisionRule.class, twoSided, "isMonotone", value -> true);
    assertThatThrownBy(Contracts.rule(factory, Map.of())::agreesWithSimulation)
        .hasMessageContaining("do not agree with simulation");
  }

  @Test
  void anOutcomeWhoseLikelihoodIsNotThatOfItsUpdate() {
    OutcomeFactory normal =
        ServiceLoader.load(OutcomeFactory.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(factory -> factory.id().equals("normal"))
            .findFirst()
            .orElseThrow();
    UnaryOperator<Object> brokenArm =
        arm ->
            tampered(
                ContinuousArmModel.class,
                arm,
                "update",
                updated -> Normal.of(((Normal) updated).mean() + 0.01, ((Normal) updated).sd()));
    OutcomeFactory broken =
        tampered(
            OutcomeFactory.class,
            tampered(OutcomeFactory.class, normal, "id", id -> "broken"),
            "create",
            model -> tampered(OutcomeModel.class, model, "controlArm", brokenArm));
    OutcomeContract contract =
        Contracts.outcome(broken, Map.of("sd", 1), Map.of("n", 40, "mean", 3));
    assertThatThrownBy(contract::updatesByBayesTheorem)
        .hasMessageContaining("does not agree with logLikelihoodOnLink");
  }
}
