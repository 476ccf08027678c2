package org.borrowkit.engine.internal.exact.panels;

import java.util.Arrays;

/** The treatment arm's tails at one panel's nodes, for each of a run of counts in turn. */
final class Tile {
  static final Tile CERTAIN = constant(1);
  static final Tile IMPOSSIBLE = constant(0);
  static final Tile EMPTY = new Tile(0, -1, new double[0]);

  final int first;
  final int last;
  final double[] tails;

  Tile(int first, int last, double[] tails) {
    this.first = first;
    this.last = last;
    this.tails = tails;
  }

  /** Returns where a count's tails begin. A tile of one count may stand for any. */
  int offset(int count) {
    return first == last ? 0 : (count - first) * Lobatto.POINTS;
  }

  private static Tile constant(double tail) {
    double[] tails = new double[Lobatto.POINTS];
    Arrays.fill(tails, tail);
    return new Tile(0, 0, tails);
  }
}
