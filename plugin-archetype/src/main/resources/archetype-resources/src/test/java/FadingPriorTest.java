package ${package};

import org.borrowkit.api.PriorFactory;
import org.borrowkit.testkit.PriorContract;

/** Inherits the checks that every prior must pass, for every bundled outcome. */
class FadingPriorTest extends PriorContract {
  @Override
  protected PriorFactory factory() {
    return new FadingPrior();
  }
}
