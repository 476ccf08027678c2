package org.borrowkit.testkit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.RuleFactory;

/** Makes contracts for factories that are only known at run time. */
final class Contracts {
  private Contracts() {}

  static void passAll(Contract contract) {
    contract.isDeterministic();
    contract.isSafeAcrossThreads();
    contract.isFiniteUnderExtremeConflict();
    contract.agreesWithSimulation();
    if (contract instanceof PriorContract prior) {
      prior.isNormalised();
    } else if (contract instanceof RuleContract rule) {
      rule.keepsItsCaps();
      rule.rejectsMoreAsItsThresholdRises();
    } else {
      ((OutcomeContract) contract).updatesByBayesTheorem();
    }
  }

  static PriorContract prior(
      PriorFactory factory, List<String> outcomes, Function<String, Map<String, Object>> settings) {
    return new PriorContract() {
      @Override
      protected PriorFactory factory() {
        return factory;
      }

      @Override
      protected List<String> outcomes() {
        return outcomes;
      }

      @Override
      protected Map<String, Object> settings(String outcome) {
        return settings.apply(outcome);
      }
    };
  }

  static RuleContract rule(RuleFactory factory, Map<String, Object> settings) {
    return rule(factory, settings, List.of("normal", "binomial", "poisson"));
  }

  static RuleContract rule(
      RuleFactory factory, Map<String, Object> settings, List<String> outcomes) {
    return new RuleContract() {
      @Override
      protected List<String> outcomes() {
        return outcomes;
      }

      @Override
      protected RuleFactory factory() {
        return factory;
      }

      @Override
      protected Map<String, Object> settings(String outcome) {
        return settings;
      }
    };
  }

  static OutcomeContract outcome(
      OutcomeFactory factory, Map<String, Object> settings, Map<String, Object> study) {
    return new OutcomeContract() {
      @Override
      protected OutcomeFactory factory() {
        return factory;
      }

      @Override
      protected Map<String, Object> settings() {
        return settings;
      }

      @Override
      protected Map<String, Object> externalStudy() {
        return study;
      }
    };
  }
}
