package org.borrowkit.engine.internal.trial.lattice;

import java.util.HashMap;
import java.util.Map;

/**
 * The distribution of an arm's earlier result given its later one, as blocks of a banded matrix.
 */
final class Bridge {
  /** The earlier tiles that a later one can have come from. */
  record Span(int first, int last) {}

  private final Axis axis;
  private final boolean byEarlierNode;
  private final Map<Integer, Span> spans = new HashMap<>();
  private final Map<Integer, double[][][]> blocks = new HashMap<>();

  /** Lays out each block with a row per earlier node, or else with a row per later node. */
  Bridge(Axis axis, boolean byEarlierNode) {
    this.axis = axis;
    this.byEarlierNode = byEarlierNode;
  }

  Span span(int tile) {
    return spans.computeIfAbsent(
        tile,
        key ->
            new Span(
                axis.before(tile * Tile.SIZE).firstTile(),
                axis.before((tile + 1) * Tile.SIZE - 1).lastTile()));
  }

  double[][] block(int tile, int earlierTile) {
    return blocks.computeIfAbsent(tile, this::find)[earlierTile - span(tile).first()];
  }

  private double[][][] find(int tile) {
    Span span = span(tile);
    double[][][] found = new double[span.last() - span.first() + 1][Tile.SIZE][Tile.SIZE];
    for (int node = 0; node < Tile.SIZE; node++) {
      Band band = axis.before(tile * Tile.SIZE + node);
      for (int block = 0; block < found.length; block++) {
        double[] weights = band.inTile(span.first() + block);
        if (byEarlierNode) {
          for (int earlier = 0; earlier < Tile.SIZE; earlier++) {
            found[block][earlier][node] = weights[earlier];
          }
        } else {
          found[block][node] = weights;
        }
      }
    }
    return found;
  }
}
