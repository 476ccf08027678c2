package org.borrowkit.engine.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.engine.internal.shared.Failures;

/** The rejection region of a table of counts. P(reject) is a sum over the control arm's counts. */
public final class CountBoundary implements Boundary {
  /** Rows are found in fixed blocks, so that no row depends on which were asked for before. */
  private static final int BLOCK = 256;

  private final Design design;
  private final Procedure procedure;
  private final CountArmModel controlArm;
  private final Map<Integer, RejectionRow[]> blocks = new HashMap<>();
  private boolean monotone = true;
  private boolean sampled;

  CountBoundary(Design design, Procedure procedure) {
    this.design = design;
    this.procedure = procedure;
    this.controlArm = (CountArmModel) design.controlArm();
  }

  public RejectionRow row(int controlCount) {
    return block(controlCount / BLOCK)[controlCount % BLOCK];
  }

  @Override
  public double rejectionProbability(double control, double effect) {
    Failures.stopIfInterrupted();
    CountDistribution controls = CountDistribution.of(controlArm, control, design.controlSize());
    CountDistribution.MeritTail treatments =
        CountDistribution.of(
                (CountArmModel) design.treatmentArm(),
                design.treatmentValue(control, effect),
                design.treatmentSize())
            .tail(design.sign());
    double sum = 0;
    for (int count = controls.first(); count <= controls.last(); ) {
      RejectionRow[] block = block(count / BLOCK);
      for (int i = count % BLOCK; i < block.length && count <= controls.last(); i++, count++) {
        sum += controls.probability(count) * block[i].probability(treatments);
      }
    }
    return Math.max(0, Math.min(1, sum));
  }

  /** The sums are finite, so only rounding is left. */
  @Override
  public double worstError() {
    return 1e-13;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!monotone) {
      warnings.add(
          "At some control counts a better treatment result undoes a success. The probabilities"
              + " allow for this, but the critical count alone does not describe the rule there.");
    }
    if (sampled) {
      warnings.add(
          "The method does not promise to be monotone, and the table of results is too large to"
              + " decide whole. Results with a p-value below 1e-9 or above 0.999999 were sampled.");
    }
    return warnings;
  }

  private RejectionRow[] block(int index) {
    return blocks.computeIfAbsent(index, this::find);
  }

  private RejectionRow[] find(int index) {
    Analyser analyser = new Analyser(design, procedure);
    CountSearch search = new CountSearch(design, procedure);
    int first = index * BLOCK;
    int last = Math.min(first + BLOCK - 1, RejectionRow.maxCount(controlArm, design.controlSize()));
    RejectionRow[] rows = new RejectionRow[last - first + 1];
    for (int count = first; count <= last; count++) {
      rows[count - first] = search.find(analyser.row(count));
      monotone &= rows[count - first].isMonotone();
    }
    sampled |= search.wasSampled();
    return rows;
  }
}
