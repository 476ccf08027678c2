package org.borrowkit.engine.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.engine.internal.Limits;

/**
 * The keys of a study file that belong to no plugin. Binding and the JSON Schema both read them.
 */
public final class StudyLayout {
  public static final int FORMAT = 1;

  public static final List<String> TOP_KEYS =
      List.of(
          "format",
          "title",
          "outcome",
          "trial",
          "external",
          "methods",
          "evaluate",
          "measures",
          "sample-size",
          "observed",
          "sweep");
  public static final List<String> METHOD_KEYS =
      List.of("prior", "treatment-prior", "rule", "calibrate");
  public static final List<String> EVALUATE_KEYS =
      List.of("control", "effects", "design-priors", "effect-prior", "estimation");
  public static final List<String> OBSERVED_KEYS = List.of("control", "treatment");

  private static final Interval ARM_SIZES = Interval.closed(1, Limits.PATIENTS_PER_ARM);

  public static final Setting<Integer> CONTROL_PATIENTS =
      Setting.integer("control", ARM_SIZES, "The patients in the control arm.");
  public static final Setting<Integer> TREATMENT_PATIENTS =
      Setting.integer("treatment", ARM_SIZES, "The patients in the treatment arm.");
  public static final Setting<String> BETTER =
      Setting.choice(
              "better", List.of("higher", "lower"), "The direction that is good for patients.")
          .withDefault("higher");
  public static final Setting<Double> MARGIN =
      Setting.number(
              "margin",
              Interval.ANY,
              "The effect on the border of the null, with its natural sign.")
          .optional("0, or 1 for ratios");
  public static final Setting<Double> ALPHA =
      Setting.number(
              "alpha", new Interval(0, 0.5, false, true), "The one-sided significance level.")
          .withDefault(0.025);
  public static final List<Setting<?>> TRIAL =
      List.of(CONTROL_PATIENTS, TREATMENT_PATIENTS, BETTER, MARGIN, ALPHA);

  public static final Setting<String> STUDY_LABEL =
      Setting.text("study", "The study's name.")
          .optional("its number")
          .withAliases(
              "trial", "name", "label", "id", "study id", "study name", "studlab", "author");
  public static final Setting<Double> COMPONENT_WEIGHT =
      Setting.number("weight", Interval.UNIT, "The component's share.");
  public static final Setting<Integer> OBSERVED_PATIENTS =
      Setting.integer("n", ARM_SIZES, "The patients in the arm.").optional("the trial's");

  public static final Setting<Double> MAX_TYPE_I =
      Setting.number("max-type1", Interval.OPEN_UNIT, "The greatest type I error to allow.");
  public static final Setting<String> LIKE =
      Setting.text("like", "The method whose least and greatest type I error become the caps.")
          .insteadOf(MAX_TYPE_I);
  public static final List<Setting<?>> CALIBRATE = List.of(MAX_TYPE_I, LIKE);

  public static final Setting<Double> EFFECT_MEAN =
      Setting.number("mean", Interval.ANY, "The mean of the effect; for ratios, of its logarithm.");
  public static final Setting<Double> EFFECT_SD =
      Setting.number(
          "sd", Interval.POSITIVE, "The SD of the effect; for ratios, of its logarithm.");
  public static final List<Setting<?>> EFFECT_PRIOR = List.of(EFFECT_MEAN, EFFECT_SD);

  public static final Setting<Double> TARGET_POWER =
      Setting.number("power", Interval.OPEN_UNIT, "The power to reach.");
  public static final Setting<Double> SIZING_CONTROL =
      Setting.number("control", Interval.ANY, "The true control value.").optional("no conflict");
  public static final Setting<Double> SIZING_EFFECT =
      Setting.number("effect", Interval.ANY, "The true effect.")
          .optional("the first of evaluate.effects");
  public static final Setting<String> VARY =
      Setting.choice("vary", List.of("both", "control"), "Which arms change in size.")
          .withDefault("both");
  public static final List<Setting<?>> SAMPLE_SIZE =
      List.of(TARGET_POWER, SIZING_CONTROL, SIZING_EFFECT, VARY);

  private StudyLayout() {}

  public static List<Setting<?>> externalColumns(OutcomeFactory outcome) {
    return prepend(STUDY_LABEL, outcome.externalColumns());
  }

  public static List<Setting<?>> observedArm(OutcomeFactory outcome) {
    return prepend(OBSERVED_PATIENTS, outcome.observedSettings());
  }

  public static List<Setting<?>> component(OutcomeFactory outcome) {
    return prepend(COMPONENT_WEIGHT, outcome.componentSettings());
  }

  private static List<Setting<?>> prepend(Setting<?> first, List<? extends Setting<?>> rest) {
    List<Setting<?>> all = new ArrayList<>(rest);
    all.add(0, first);
    return all;
  }
}
