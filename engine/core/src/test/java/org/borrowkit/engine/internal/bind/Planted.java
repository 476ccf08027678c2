package org.borrowkit.engine.internal.bind;

import java.util.List;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.RuleFactory;

/** Lets a test put a faulty rule into a method. */
public final class Planted {
  private Planted() {}

  public static Method withRule(Method method, DecisionRule rule) {
    Bound<RuleFactory, DecisionRule> bound =
        new Bound<>(method.rule().factory(), method.rule().settings(), settings -> rule, List.of());
    return new Method(method.prior(), method.treatmentPrior(), bound, prior -> bound);
  }
}
