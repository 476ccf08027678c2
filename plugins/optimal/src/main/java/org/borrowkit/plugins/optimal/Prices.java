package org.borrowkit.plugins.optimal;

import java.util.stream.IntStream;

/** A price for each limit, of which most are 0. */
final class Prices {
  private final double[] prices;
  private final int[] priced;

  Prices(double[] prices) {
    this.prices = prices;
    this.priced = IntStream.range(0, prices.length).filter(i -> prices[i] > 0).toArray();
  }

  /** Returns the worth of an amount of each limit. */
  double of(double[] amounts) {
    double sum = 0;
    for (int limit : priced) {
      sum += prices[limit] * amounts[limit];
    }
    return sum;
  }

  int count() {
    return priced.length;
  }
}
