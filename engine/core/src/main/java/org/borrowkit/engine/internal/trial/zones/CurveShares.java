package org.borrowkit.engine.internal.trial.zones;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.engine.internal.exact.CriticalCurve;
import org.borrowkit.engine.internal.trial.lattice.Cardinal;
import org.borrowkit.engine.internal.trial.lattice.ContinuousAxis;
import org.borrowkit.engine.internal.trial.lattice.Lattice;
import org.borrowkit.engine.internal.trial.lattice.Tile;
import org.borrowkit.engine.internal.trial.lattice.Tiles;

/** Each node's share in the pairs of continuous results that pass a critical curve. */
final class CurveShares implements Tiles {
  /** The steps of the treatment axis that one panel may cross: under three SDs of any integrand. */
  private static final double MOST_STEPS_PER_PANEL = 8;

  /** The curve over one interval of the control axis, in steps of the treatment axis. */
  private static final class Stretch {
    final double[] positions;
    final double[][] weights;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;

    Stretch(List<CurveNodes.Node> nodes, ContinuousAxis treatment) {
      positions = new double[nodes.size()];
      weights = new double[nodes.size()][];
      for (int n = 0; n < positions.length; n++) {
        CurveNodes.Node node = nodes.get(n);
        positions[n] = treatment.position(node.critical());
        weights[n] = Cardinal.values(node.fraction());
        for (int i = 0; i < Cardinal.NODES; i++) {
          weights[n][i] *= node.weight();
        }
        least = Math.min(least, positions[n]);
        greatest = Math.max(greatest, positions[n]);
      }
    }
  }

  private final CurveNodes nodes;
  private final ContinuousAxis treatment;
  private final int sign;
  private final Map<Integer, Stretch> stretches = new HashMap<>();

  CurveShares(List<CriticalCurve> curves, int sign, Lattice lattice) {
    ContinuousAxis control = (ContinuousAxis) lattice.control().orElseThrow();
    this.treatment = (ContinuousAxis) lattice.treatment();
    this.sign = sign;
    this.nodes =
        new CurveNodes(
            curves,
            sign,
            control.origin(),
            control.step(),
            MOST_STEPS_PER_PANEL * treatment.step());
  }

  @Override
  public Tile at(int row, int column) {
    Tile above = above(row, column);
    return sign > 0 ? above : above.equals(Tile.ZERO) ? Tile.ONE : Tile.ONE.minus(above);
  }

  private Tile above(int row, int column) {
    Stretch[] near = new Stretch[Tile.SIZE + Cardinal.NODES - 1];
    int firstInterval = row * Tile.SIZE - Cardinal.BEHIND - 1;
    boolean allBelow = true;
    boolean allAbove = true;
    for (int k = 0; k < near.length; k++) {
      near[k] =
          stretches.computeIfAbsent(
              firstInterval + k, interval -> new Stretch(nodes.in(interval), treatment));
      allBelow &= Cardinal.isBelow(near[k].greatest, column);
      allAbove &= Cardinal.isAbove(near[k].least, column);
    }
    if (allBelow || allAbove) {
      return allBelow ? Tile.ONE : Tile.ZERO;
    }
    double[][] shares = new double[Tile.SIZE][Tile.SIZE];
    double[] wholeRows = new double[Tile.SIZE];
    for (int k = 0; k < near.length; k++) {
      for (int n = 0; n < near[k].positions.length; n++) {
        if (!Cardinal.isAbove(near[k].positions[n], column)) {
          add(
              near[k].positions[n],
              near[k].weights[n],
              k - Cardinal.NODES + 1,
              column,
              shares,
              wholeRows);
        }
      }
    }
    for (int i = 0; i < Tile.SIZE; i++) {
      for (int j = 0; j < Tile.SIZE; j++) {
        shares[i][j] += wholeRows[i];
      }
    }
    return Tile.of(shares);
  }

  private static void add(
      double position,
      double[] weights,
      int firstRow,
      int column,
      double[][] shares,
      double[] wholeRows) {
    int end = Math.min(Tile.SIZE, firstRow + Cardinal.NODES);
    if (Cardinal.isBelow(position, column)) {
      for (int i = Math.max(0, firstRow); i < end; i++) {
        wholeRows[i] += weights[i - firstRow];
      }
      return;
    }
    double[] above = Cardinal.above(position, column);
    for (int i = Math.max(0, firstRow); i < end; i++) {
      double weight = weights[i - firstRow];
      double[] sum = shares[i];
      for (int j = 0; j < Tile.SIZE; j++) {
        sum[j] += weight * above[j];
      }
    }
  }
}
