package org.borrowkit.engine.internal.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.api.Better;
import org.borrowkit.api.ContinuousArmModel;
import org.borrowkit.api.CountArmModel;
import org.borrowkit.api.EffectScale;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.engine.internal.Failures;
import org.borrowkit.engine.internal.Limits;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.study.Input;
import org.borrowkit.engine.internal.study.Node;
import org.borrowkit.engine.internal.study.Problems;
import org.borrowkit.engine.internal.study.Scalars;
import org.borrowkit.engine.internal.study.Section;
import org.borrowkit.engine.internal.study.StudyFiles;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.jspecify.annotations.Nullable;

/** Reads the {@code outcome}, {@code trial} and {@code external} of a study. */
final class DesignReader {
  private final SettingsReader reader;
  private final StudyFiles files;
  private final Problems problems;
  private final Map<String, Object> resolved;
  private @Nullable OutcomeFactory factory;

  DesignReader(
      SettingsReader reader, StudyFiles files, Problems problems, Map<String, Object> resolved) {
    this.reader = reader;
    this.files = files;
    this.problems = problems;
    this.resolved = resolved;
  }

  /** Returns the outcome's factory, if {@link #read} found it. */
  Optional<OutcomeFactory> outcomeFactory() {
    return Optional.ofNullable(factory);
  }

  /** Returns the design, whose no-conflict value is NaN if there are no external data. */
  Optional<Design> read(Section study) {
    int before = problems.count();
    Optional<Configured<OutcomeFactory>> outcome =
        study
            .require(
                "outcome", "the kind of data, such as binomial or {type: normal, sd: 1}", problems)
            .flatMap(input -> reader.plugin(input, OutcomeFactory.class));
    Optional<Values> trial =
        study
            .require(
                "trial", "the patients per arm, such as {control: 20, treatment: 40}", problems)
            .flatMap(input -> reader.read(input, StudyLayout.TRIAL));
    factory = outcome.map(Configured::factory).orElse(null);
    reader.useTrial(
        factory, trial.map(values -> values.settings().get(StudyLayout.ALPHA)).orElse(0.025));
    if (outcome.isEmpty()) {
      return Optional.empty();
    }
    // With a wrong trial the external data are still read, so that their problems show too.
    Hypothesis hypothesis =
        hypothesis(
            outcome.get().factory().effectScale(),
            trial.map(Values::settings).orElse(Settings.empty()));
    resolved.put("outcome", outcome.get().literal());
    trial.ifPresent(values -> resolved.put("trial", literal(values, hypothesis)));
    Optional<OutcomeModel> model = create(outcome.get(), hypothesis);
    if (model.isEmpty()) {
      return Optional.empty();
    }
    trial.ifPresent(values -> checkTrial(values, model.get(), hypothesis));
    List<ExternalStudy> external =
        study
            .find("external")
            .map(input -> external(input, outcome.get().factory(), model.get()))
            .orElse(List.of());
    if (trial.isEmpty() || problems.count() > before) {
      return Optional.empty();
    }
    Settings settings = trial.get().settings();
    Design design =
        new Design(
            model.get(),
            hypothesis,
            settings.get(StudyLayout.ALPHA),
            settings.get(StudyLayout.CONTROL_PATIENTS),
            settings.get(StudyLayout.TREATMENT_PATIENTS),
            external,
            Double.NaN);
    return Optional.of(
        design.withNoConflictControl(
            design.pooledData().map(design.controlArm()::estimate).orElse(Double.NaN)));
  }

  private static Hypothesis hypothesis(EffectScale scale, Settings trial) {
    Better better =
        trial.find(StudyLayout.BETTER).equals(Optional.of("lower")) ? Better.LOWER : Better.HIGHER;
    return new Hypothesis(better, scale, trial.find(StudyLayout.MARGIN).orElse(scale.none()));
  }

  private static Map<String, Object> literal(Values trial, Hypothesis hypothesis) {
    Map<String, Object> literal = new LinkedHashMap<>(trial.literal());
    literal.put(StudyLayout.MARGIN.name(), hypothesis.margin());
    return literal;
  }

  private Optional<OutcomeModel> create(Configured<OutcomeFactory> outcome, Hypothesis hypothesis) {
    return PluginCalls.call(
        outcome.values(),
        problems,
        () -> {
          OutcomeModel model = outcome.factory().create(outcome.values().settings(), hypothesis);
          boolean counts =
              model.controlArm() instanceof CountArmModel
                  && model.treatmentArm() instanceof CountArmModel;
          boolean continuous =
              model.controlArm() instanceof ContinuousArmModel
                  && model.treatmentArm() instanceof ContinuousArmModel;
          if (counts == continuous || model.controlArm().link() != model.treatmentArm().link()) {
            throw new Failures.Explained(
                "both arms must be a CountArmModel or both a ContinuousArmModel, with one link");
          }
          return model;
        });
  }

  private void checkTrial(Values trial, OutcomeModel model, Hypothesis hypothesis) {
    Interval effects = hypothesis.scale().range(model.controlArm().link());
    Interval margins = Interval.open(effects.lower(), effects.upper());
    if (!margins.contains(hypothesis.margin())) {
      Scalars.number(trial.inputOf(StudyLayout.MARGIN.name()), margins, problems);
    }
    for (Setting<Integer> patients :
        List.of(StudyLayout.CONTROL_PATIENTS, StudyLayout.TREATMENT_PATIENTS)) {
      if (model.controlArm() instanceof CountArmModel arm) {
        double most = arm.maxCount(arm.size(trial.settings().get(patients)));
        if (Double.isFinite(most) && most > Limits.COUNT_PER_ARM) {
          problems.add(
              trial.inputOf(patients.name()),
              "is above the limit of " + Limits.COUNT_PER_ARM + " per arm for counts");
        }
      }
    }
  }

  private List<ExternalStudy> external(Input input, OutcomeFactory outcome, OutcomeModel model) {
    List<Setting<?>> columns = StudyLayout.externalColumns(outcome);
    int before = problems.count();
    List<Input> rows;
    if (input.node() instanceof Node.Scalar) {
      rows =
          Scalars.text(input, problems)
              .flatMap(name -> files.table(input, columns, problems))
              .orElse(List.of())
              .stream()
              .map(Input::root)
              .toList();
    } else {
      rows = input.items();
    }
    if ((rows.isEmpty() && problems.count() == before) || rows.size() > Limits.EXTERNAL_STUDIES) {
      problems.add(
          input, "must have from 1 to " + Limits.EXTERNAL_STUDIES + " studies, not " + rows.size());
      return List.of();
    }
    List<ExternalStudy> studies = new ArrayList<>();
    List<Object> literals = new ArrayList<>();
    for (Input row : rows) {
      Optional<Values> values = reader.read(row, columns);
      if (values.isPresent()) {
        Settings settings = values.get().settings();
        String label =
            settings.find(StudyLayout.STUDY_LABEL).orElse("Study " + (studies.size() + 1));
        PluginCalls.call(values.get(), problems, () -> model.externalStudy(settings))
            .ifPresent(data -> studies.add(new ExternalStudy(label, data)));
        literals.add(values.get().literal());
      }
    }
    resolved.put("external", literals);
    return List.copyOf(studies);
  }
}
