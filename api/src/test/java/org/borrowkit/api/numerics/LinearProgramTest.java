package org.borrowkit.api.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.borrowkit.api.numerics.LinearProgram.Item;
import org.borrowkit.api.numerics.LinearProgram.Solution;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private static final int LIMITS = 6;

  /** Each programme starts from the last one's solution, with a third of its items replaced. */
  @Test
  void sharesAndPricesAgreeWithAnotherSolver() {
    Random random = new Random(1);
    Item[] items = new Item[24];
    double[] gains = new double[items.length];
    Solution solution = Solution.NONE;
    for (int round = 0; round < 100; round++) {
      for (int i = 0; i < items.length; i++) {
        if (round == 0 || random.nextInt(3) == 0) {
          gains[i] = random.nextDouble(-0.2, 1);
          items[i] = new Item(gains[i], random.doubles(LIMITS, -0.3, 1).toArray());
        }
      }
      double[] limits = random.doubles(LIMITS, 0, 4).toArray();
      solution = LinearProgram.solve(List.of(items), limits, solution, Long.MAX_VALUE);

      double[] prices = solution.prices();
      double[] used = new double[LIMITS];
      double gain = 0;
      double bound = 0;
      for (int i = 0; i < items.length; i++) {
        double profit = gains[i];
        for (int limit = 0; limit < LIMITS; limit++) {
          used[limit] += solution.share(i) * items[i].uses[limit];
          profit -= prices[limit] * items[i].uses[limit];
        }
        gain += solution.share(i) * gains[i];
        bound += Math.max(0, profit);
      }
      for (int limit = 0; limit < LIMITS; limit++) {
        assertThat(used[limit]).isLessThan(limits[limit] + 1e-9);
        bound += prices[limit] * limits[limit];
      }
      double expected = byTableau(gains, items, limits);
      assertThat(gain).isCloseTo(expected, within(1e-6));
      assertThat(bound).isCloseTo(expected, within(1e-6));
    }
  }

  private static double byTableau(double[] gains, Item[] items, double[] limits) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int limit = 0; limit < LIMITS + items.length; limit++) {
      double[] row = new double[items.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = limit < LIMITS ? items[i].uses[limit] : i == limit - LIMITS ? 1 : 0;
      }
      constraints.add(
          new LinearConstraint(row, Relationship.LEQ, limit < LIMITS ? limits[limit] : 1));
    }
    return new SimplexSolver(1e-10)
        .optimize(
            new LinearObjectiveFunction(gains, 0),
            new LinearConstraintSet(constraints),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true))
        .getValue();
  }
}
