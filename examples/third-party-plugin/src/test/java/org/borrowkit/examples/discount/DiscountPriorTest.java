package org.borrowkit.examples.discount;

import org.borrowkit.api.PriorFactory;
import org.borrowkit.testkit.PriorContract;

class DiscountPriorTest extends PriorContract {
  @Override
  protected PriorFactory factory() {
    return new DiscountPrior();
  }
}
