package org.borrowkit.engine.internal.stages;

import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.borrowkit.engine.internal.exact.Analyser;
import org.borrowkit.engine.internal.exact.ControlRow;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.exact.Procedure;
import org.borrowkit.engine.internal.shared.Failures;

/** Draws trials and asks the rule about each. */
record Simulation(Design design, Procedure procedure) {
  int rejections(double control, double effect, int draws, RandomGenerator random) {
    double treatment = design.treatmentValue(control, effect);
    Analyser analyser = new Analyser(design, procedure);
    Map<Double, Map<Double, Integer>> timesByCounts = new TreeMap<>();
    int rejections = 0;
    for (int draw = 0; draw < draws; draw++) {
      Failures.stopIfInterrupted();
      double controlResult = design.controlArm().simulate(control, design.controlSize(), random);
      double treatmentResult =
          design.treatmentArm().simulate(treatment, design.treatmentSize(), random);
      if (design.isCounts()) {
        timesByCounts
            .computeIfAbsent(controlResult, count -> new TreeMap<>())
            .merge(treatmentResult, 1, Integer::sum);
      } else if (procedure.rule().rejects(analyser.row(controlResult).evidence(treatmentResult))) {
        rejections++;
      }
    }
    // Counts repeat, so each pair is decided once. A fresh start per row carries no recursion over.
    for (Map.Entry<Double, Map<Double, Integer>> byControl : timesByCounts.entrySet()) {
      ControlRow row = new Analyser(design, procedure).row(byControl.getKey());
      for (Map.Entry<Double, Integer> cell : byControl.getValue().entrySet()) {
        rejections += procedure.rule().rejects(row.evidence(cell.getKey())) ? cell.getValue() : 0;
      }
    }
    return rejections;
  }
}
