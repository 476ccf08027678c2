package org.borrowkit.api.measure;

import java.util.List;
import org.borrowkit.api.ArmData;
import org.borrowkit.api.Evidence;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Prior;

/**
 * One method in one design, after calibration. The engine implements this; use it only during the
 * call that received it.
 */
public interface EvaluatedMethod {
  /** Returns the method's name in the study. */
  String name();

  /** Returns the outcome model. */
  OutcomeModel outcome();

  /** Returns the null hypothesis. */
  Hypothesis hypothesis();

  /** Returns the trial's one-sided significance level. */
  double alpha();

  /**
   * Returns the patients in the control arm. If there are none, {@link #evidence} and {@link
   * #rejects} ignore that arm's data. With one sample, the only control value is the reference.
   */
  int controlPatients();

  /** Returns the patients in the treatment arm. */
  int treatmentPatients();

  /** Returns the external studies, if any. */
  List<ExternalStudy> externalStudies();

  /** Returns the prior for the control arm. */
  Prior prior();

  /** Returns the true control values that the study evaluates, in increasing order. */
  List<Double> controlValues();

  /** Returns the true effects that the study evaluates, the margin first. */
  List<Double> effects();

  /** Returns the true control value that counts as no conflict: by default the pooled estimate. */
  double noConflictControl();

  /** Tells whether both arms' true values lie in their range. */
  boolean isPossible(double control, double effect);

  /**
   * Returns the exact probability that the trial succeeds.
   *
   * @throws IllegalArgumentException if the true values are impossible
   */
  double rejectionProbability(double control, double effect);

  /** Returns the greatest type I error over the whole range of {@link #controlValues()}. */
  double maxTypeIError();

  /** Returns what the method makes of one trial result. */
  Evidence evidence(ArmData control, ArmData treatment);

  /** Tells whether the method rejects the null hypothesis at one trial result. */
  boolean rejects(ArmData control, ArmData treatment);
}
