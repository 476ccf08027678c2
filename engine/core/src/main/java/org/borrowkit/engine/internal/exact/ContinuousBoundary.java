package org.borrowkit.engine.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.SamplingDistribution;
import org.borrowkit.api.numerics.PiecewisePolynomial;
import org.borrowkit.engine.internal.Failures;

/**
 * The critical treatment result as a piecewise polynomial in the control result. P(reject) is the
 * integral, over control results, of the chance that the treatment arm passes it.
 */
final class ContinuousBoundary implements Boundary {
  private static final double TILE_IN_STANDARD_ERRORS = 4;
  private static final double PANEL_TOLERANCE = 2e-10;
  private static final double NEGLIGIBLE_MASS = 1e-14;
  private static final int MAX_TILES_PER_SIDE = 2000;

  private record Tile(List<BoundaryCell> cells, double error) {}

  private final Design design;
  private final Procedure procedure;
  private final Analyser analyser;
  private final Link link;
  private final double anchor;
  private final double controlError;
  private final double treatmentError;
  private final Map<Long, Tile> tiles = new HashMap<>();
  private double worstError;

  ContinuousBoundary(Design design, Procedure procedure) {
    this.design = design;
    this.procedure = procedure;
    this.analyser = new Analyser(design, procedure);
    this.link = design.link();
    // Tiles meet at no conflict, so that borrowing in however narrow a window there is seen.
    this.anchor = link.apply(design.noConflictControl());
    this.controlError =
        1 / Math.sqrt(design.controlSize() * design.controlArm().informationOnLink(anchor));
    this.treatmentError =
        1 / Math.sqrt(design.treatmentSize() * design.treatmentArm().informationOnLink(anchor));
  }

  @Override
  public double rejectionProbability(double control, double effect) {
    Failures.stopIfInterrupted();
    SamplingDistribution controlResult =
        ((ContinuousArmModel) design.controlArm()).sampling(control, design.controlSize());
    SamplingDistribution treatmentResult =
        ((ContinuousArmModel) design.treatmentArm())
            .sampling(design.treatmentValue(control, effect), design.treatmentSize());
    CellSum sum = new CellSum(controlResult, treatmentResult, design.sign());

    long centre =
        (long)
            Math.floor((link.apply(control) - anchor) / (TILE_IN_STANDARD_ERRORS * controlError));
    long index = centre;
    while (centre - index < MAX_TILES_PER_SIDE
        && controlResult.cdf(link.inverse(edge(index))) > NEGLIGIBLE_MASS) {
      index--;
    }
    double passed = controlResult.cdf(link.inverse(edge(index)));
    double error = passed;
    for (; 1 - passed > NEGLIGIBLE_MASS && index - centre < MAX_TILES_PER_SIDE; index++) {
      Tile tile = tiles.computeIfAbsent(index, this::fit);
      double before = passed;
      for (BoundaryCell cell : tile.cells()) {
        passed = sum.add(cell, passed);
      }
      error += tile.error() * (passed - before);
    }
    error += (1 - passed) + sum.error();
    if (Double.isNaN(sum.probability() + error)) {
      throw new Failures.Explained("the outcome model returned NaN at the true value " + control);
    }
    worstError = Math.max(worstError, error);
    return Math.max(0, Math.min(1, sum.probability()));
  }

  @Override
  public double worstError() {
    return worstError;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  private double edge(long index) {
    return anchor + index * TILE_IN_STANDARD_ERRORS * controlError;
  }

  private Tile fit(long index) {
    double unit = controlError * treatmentError;
    PiecewisePolynomial critical =
        PiecewisePolynomial.fit(
            eta ->
                design.sign()
                    * new ContinuousSearch(analyser.row(link.inverse(eta)))
                        .criticalMerit(procedure),
            edge(index),
            edge(index + 1),
            PANEL_TOLERANCE * unit,
            3 * treatmentError);
    BoundaryCell.Curve curve = new BoundaryCell.Curve(critical, link, controlError, treatmentError);
    double[] knots = critical.knots();
    List<BoundaryCell> cells = new ArrayList<>();
    for (int i = 0; i + 1 < knots.length; i++) {
      cells.add(new BoundaryCell(curve, knots[i], knots[i + 1]));
    }
    return new Tile(cells, critical.error() / unit);
  }
}
