package org.borrowkit.engine.internal.shared;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.shared.CurveTables.Boundaries;
import org.borrowkit.engine.internal.shared.CurveTables.Summary;
import org.borrowkit.engine.internal.shared.DecisionTables.Analysis;
import org.borrowkit.engine.internal.shared.DecisionTables.CalibratedSettings;
import org.borrowkit.engine.internal.shared.DecisionTables.SampleSize;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;

/** The words for one kind of design, which the terminal and the report share. */
public enum Vocabulary {
  TWO_ARMS(TrialDesign.TWO_ARMS),
  NO_CONTROL(TrialDesign.NO_CONTROL),
  ONE_SAMPLE(TrialDesign.ONE_SAMPLE);

  /** A phrase that differs between a trial with a control value and one with a reference. */
  public enum Term {
    BORROWED_VALUE("Control value", "True value"),
    TRUE_VALUE("True control value", "True value"),
    BASELINE("a true control value", "a reference"),
    BASELINE_HEADING("Control", "Reference"),
    BORROWED_PATIENTS("control patients", "patients"),
    PRIORS("Priors for the control arm", "Priors"),
    TREATMENT_RESULT("Treatment result", "Result"),
    ALL_TRUTHS("all control values and effects", "all effects"),
    ASSURANCE(
        "The probability of success when the effect, too, is drawn from a prior.",
        "The probability of success when the true value is drawn from a design prior.");

    private final String withControl;
    private final String withReference;

    Term(String withControl, String withReference) {
      this.withControl = withControl;
      this.withReference = withReference;
    }
  }

  /** The headings of one sample, by column. A bar marks where a line may break. */
  private static final Map<String, String> SAMPLE_HEADINGS =
      Map.of(
          Summary.TYPE1_NO_CONFLICT.name(), "Type I error",
          Fields.MAX_TYPE1.name(), "Type I error",
          Summary.POWER_NO_CONFLICT.name(), "Power",
          Fields.N_TREATMENT.name(), "Patients",
          SampleSize.N_TREATMENT_STABLE.name(), "Power holds|from patients",
          SampleSize.N_TREATMENT_CHECKED.name(), "Greatest size|checked",
          Analysis.TIPPING_TREATMENT.name(), "Flips at|result",
          Analysis.TREATMENT_OBSERVED.name(), "Observed|result");

  /** The columns that say nothing where there is no control value. */
  private static final Set<String> WITHOUT_MEANING =
      Stream.of(
              Fields.CONTROL,
              Fields.N_CONTROL,
              Fields.CONTROL_FROM,
              Fields.CONTROL_TO,
              Fields.MAX_AT_EDGE,
              Summary.TYPE1_NO_CONFLICT,
              Summary.MIN_POWER,
              CalibratedSettings.BINDS_AT,
              Boundaries.CONTROL_OBSERVED)
          .map(Field::name)
          .collect(Collectors.toUnmodifiableSet());

  private final String kind;

  Vocabulary(String kind) {
    this.kind = kind;
  }

  /** Returns the words of some results; those of two arms for a sweep over several kinds. */
  public static Vocabulary of(Results results) {
    List<Table.Row> designs = TrialDesign.TABLE.findIn(results).map(Table::rows).orElse(List.of());
    return Stream.of(values())
        .filter(
            words ->
                designs.stream().allMatch(row -> TrialDesign.KIND.text(row).equals(words.kind)))
        .findFirst()
        .orElse(TWO_ARMS);
  }

  public boolean hasControlValue() {
    return this != ONE_SAMPLE;
  }

  public String say(Term term) {
    return hasControlValue() ? term.withControl : term.withReference;
  }

  /** Tells whether one of the engine's own columns is worth showing. */
  public boolean shows(String column) {
    return hasControlValue() || !WITHOUT_MEANING.contains(column);
  }

  public String heading(Field field) {
    return hasControlValue()
        ? field.heading()
        : SAMPLE_HEADINGS.getOrDefault(field.name(), field.heading());
  }

  /** Returns one of the engine's own columns, labelled in these words. */
  public Column reword(Column column) {
    String heading = hasControlValue() ? null : SAMPLE_HEADINGS.get(column.name());
    return heading == null
        ? column
        : new Column(column.name(), heading.replace('|', ' '), column.type(), column.key());
  }
}
