package org.borrowkit.engine.internal.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.borrowkit.api.distribution.Beta;
import org.borrowkit.engine.internal.exact.Scenario;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.shared.CurveTables.Verify;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.Fields;
import org.borrowkit.engine.internal.shared.ResultTable;
import org.borrowkit.engine.internal.trial.Extremes;

/**
 * Writes {@code verify}: exact probabilities beside simulated ones. The simulation puts each trial
 * to the rule itself, and uses neither the boundary nor the sums and integrals over it.
 */
public final class VerifyStage implements Stage {
  /** The chance that a correct study shows any disagreement at all. */
  private static final double FALSE_ALARM = 1e-3;

  /** A simulation sees the boundary for a standard error or two to each side of its true value. */
  private static final double GAP_IN_STANDARD_ERRORS = 2;

  private static final int MAX_GAPS = 40;
  private static final int MAX_EFFECTS = 3;

  private final int draws;
  private final long seed;

  public VerifyStage(int draws, long seed) {
    this.draws = draws;
    this.seed = seed;
  }

  @Override
  public String name() {
    return "verify";
  }

  @Override
  public void evaluate(MethodRun method, StageOutput output) {
    List<Double> effects =
        method.effects().subList(0, Math.min(MAX_EFFECTS, method.effects().size()));

    List<List<Double>> places = effects.stream().map(effect -> controls(method, effect)).toList();
    double level =
        FALSE_ALARM / (method.plan().methods().size() * places.stream().mapToInt(List::size).sum());

    double accuracy = method.evaluation().accuracy();

    SplittableRandom random = new SplittableRandom(31 * seed + method.name().hashCode());
    ResultTable.Rows rows = Verify.TABLE.rows();
    for (int i = 0; i < effects.size(); i++) {
      double effect = effects.get(i);
      List<Double> controls = places.get(i);
      for (int j = 0; j < controls.size(); j++) {
        double control = controls.get(j);
        double exact = method.rejectionProbability(control, effect);
        int rejections =
            method.evaluation().simulate(new Scenario(control, effect), draws, random.split());
        double simulated = (double) rejections / draws;
        double pValue = pValue(rejections, exact, accuracy);
        rows.add()
            .set(Fields.CONTROL, control)
            .set(Fields.EFFECT, effect)
            .set(Verify.EXACT, exact)
            .set(Verify.SIMULATED, simulated)
            .set(Verify.STANDARD_ERROR, Math.sqrt(exact * (1 - exact) / draws))
            .set(Verify.P_VALUE, pValue)
            .set(Verify.AGREES, pValue >= level);
        if (pValue < level) {
          output.failInPart(
              "at control "
                  + Decimals.brief(control)
                  + " and effect "
                  + Decimals.brief(effect)
                  + " the exact probability is "
                  + Decimals.percent(exact)
                  + ", but simulation gives "
                  + Decimals.percent(simulated));
        }
        output.progress((i + (j + 1.0) / controls.size()) / effects.size());
      }
    }
    output.add(rows);
  }

  /**
   * Returns the places that decisions rest on: no conflict, the extremes and the range's ends. For
   * the type I error, more are spread between them.
   */
  private static List<Double> controls(MethodRun method, double effect) {
    Extremes typeIError = method.typeIError();
    List<Double> possible =
        method.controlValues().stream()
            .filter(control -> method.isPossible(control, effect))
            .toList();
    Set<Double> controls =
        new TreeSet<>(List.of(method.noConflictControl(), typeIError.maxAt(), typeIError.minAt()));
    if (!possible.isEmpty()) {
      controls.addAll(List.of(possible.get(0), possible.get(possible.size() - 1)));
    }
    List<Double> chosen =
        controls.stream().filter(control -> method.isPossible(control, effect)).toList();
    return effect == method.hypothesis().margin() && !chosen.isEmpty()
        ? spread(method, chosen)
        : chosen;
  }

  /** Divides each gap between increasing control values evenly. */
  private static List<Double> spread(MethodRun method, List<Double> chosen) {
    double narrowest = (chosen.get(chosen.size() - 1) - chosen.get(0)) / MAX_GAPS;
    List<Double> all = new ArrayList<>(chosen.subList(0, 1));
    for (int i = 1; i < chosen.size(); i++) {
      double from = chosen.get(i - 1);
      double width = chosen.get(i) - from;
      double error = method.design().controlResolution(from + width / 2);
      int gaps = (int) Math.ceil(width / Math.max(narrowest, GAP_IN_STANDARD_ERRORS * error));
      for (int j = 1; j < gaps; j++) {
        all.add(from + width * j / gaps);
      }
      all.add(chosen.get(i));
    }
    return all;
  }

  /** The exact binomial test, since a normal approximation fails at a probability of 1e-6. */
  private double pValue(int rejections, double exact, double accuracy) {
    double atLeast =
        rejections == 0 ? 1 : Beta.of(rejections, draws - rejections + 1).cdf(exact + accuracy);
    double atMost =
        rejections == draws
            ? 1
            : Beta.of(draws - rejections, rejections + 1).cdf(1 - exact + accuracy);
    return Math.min(1, 2 * Math.min(atLeast, atMost));
  }
}
