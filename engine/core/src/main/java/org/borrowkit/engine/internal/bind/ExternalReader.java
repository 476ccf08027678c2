package org.borrowkit.engine.internal.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.OutcomeModel;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.engine.internal.shared.ExternalKeys;
import org.borrowkit.engine.internal.shared.Input;
import org.borrowkit.engine.internal.shared.Limits;
import org.borrowkit.engine.internal.shared.Node;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.engine.internal.shared.StudyFiles;
import org.borrowkit.engine.internal.shared.SummaryLabels;
import org.borrowkit.engine.internal.study.Section;
import org.borrowkit.engine.internal.study.StudyLayout;

/** Reads the {@code external} data of a study. */
final class ExternalReader {
  private final SettingsReader reader;
  private final StudyFiles files;
  private final Problems problems;
  private final Map<String, Object> resolved;

  ExternalReader(
      SettingsReader reader, StudyFiles files, Problems problems, Map<String, Object> resolved) {
    this.reader = reader;
    this.files = files;
    this.problems = problems;
    this.resolved = resolved;
  }

  /** Without a model the rows are still read, for their problems. */
  List<ExternalStudy> read(Section study, Optional<OutcomeModel> model) {
    return study
        .find(StudyLayout.EXTERNAL)
        .flatMap(input -> reader.outcome().map(outcome -> external(input, outcome, model)))
        .orElse(List.of());
  }

  private List<ExternalStudy> external(
      Input input, OutcomeFactory outcome, Optional<OutcomeModel> model) {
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
    Set<Object> seen = new HashSet<>();
    for (Input row : rows) {
      Optional<Values> values = reader.read(row, columns);
      if (values.isPresent() && model.isPresent()) {
        Settings settings = values.get().settings();
        String label =
            settings.find(ExternalKeys.STUDY_LABEL).orElse("Study " + (studies.size() + 1));
        PluginCalls.call(values.get(), problems, () -> model.get().externalStudy(settings))
            .ifPresent(data -> studies.add(new ExternalStudy(label, data)));
        if (input.node() instanceof Node.Sequence && rows.size() > 1) {
          checkCountsOnce(row, values.get(), seen);
        }
        literals.add(values.get().literal());
      }
    }
    resolved.put(StudyLayout.EXTERNAL.name(), literals);
    return List.copyOf(studies);
  }

  /** Rows in place are often pasted from a table, total and all. A data file has its own checks. */
  private void checkCountsOnce(Input row, Values values, Set<Object> seen) {
    Optional<String> label = values.settings().find(ExternalKeys.STUDY_LABEL);
    if (label.filter(SummaryLabels::matches).isPresent()) {
      problems.add(row, SummaryLabels.refusal(label.get()));
    } else if (label.isPresent() && !seen.add(values.literal())) {
      problems.warn("", "The external study '" + label.get() + "' is listed twice; both count.");
    }
  }
}
