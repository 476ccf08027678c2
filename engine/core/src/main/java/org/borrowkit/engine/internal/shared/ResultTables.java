package org.borrowkit.engine.internal.shared;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.CurveTables.Boundaries;
import org.borrowkit.engine.internal.shared.CurveTables.ObservedBoundary;
import org.borrowkit.engine.internal.shared.CurveTables.Oc;
import org.borrowkit.engine.internal.shared.CurveTables.PowerCurve;
import org.borrowkit.engine.internal.shared.CurveTables.Regions;
import org.borrowkit.engine.internal.shared.CurveTables.Summary;
import org.borrowkit.engine.internal.shared.CurveTables.Verify;
import org.borrowkit.engine.internal.shared.DecisionTables.Analysis;
import org.borrowkit.engine.internal.shared.DecisionTables.Assurance;
import org.borrowkit.engine.internal.shared.DecisionTables.Average;
import org.borrowkit.engine.internal.shared.DecisionTables.CalibratedSettings;
import org.borrowkit.engine.internal.shared.DecisionTables.Estimation;
import org.borrowkit.engine.internal.shared.DecisionTables.SampleSize;
import org.borrowkit.engine.internal.shared.LookTables.LookBoundaries;
import org.borrowkit.engine.internal.shared.LookTables.LookLevels;
import org.borrowkit.engine.internal.shared.LookTables.LookSizes;
import org.borrowkit.engine.internal.shared.LookTables.Looks;
import org.borrowkit.engine.internal.shared.PosteriorTables.Criteria;
import org.borrowkit.engine.internal.shared.PosteriorTables.PartWeights;
import org.borrowkit.engine.internal.shared.PosteriorTables.Posteriors;
import org.borrowkit.engine.internal.shared.PosteriorTables.TippingCurve;
import org.borrowkit.engine.internal.shared.PosteriorTables.Update;
import org.borrowkit.engine.internal.shared.StudyTables.External;
import org.borrowkit.engine.internal.shared.StudyTables.Forest;
import org.borrowkit.engine.internal.shared.StudyTables.Mixtures;
import org.borrowkit.engine.internal.shared.StudyTables.PriorDensity;
import org.borrowkit.engine.internal.shared.StudyTables.Priors;
import org.borrowkit.engine.internal.shared.StudyTables.SweepStatus;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;
import org.borrowkit.engine.internal.shared.TimeTables.Expected;
import org.borrowkit.engine.internal.shared.TimeTables.KaplanMeier;
import org.borrowkit.engine.internal.shared.TimeTables.ObservedArms;
import org.borrowkit.engine.internal.shared.TimeTables.Timing;

/**
 * All the engine's own tables. A new one is declared in a sibling of this class, and listed here.
 */
public final class ResultTables {
  /** Those with about one row per design and method, which a sweep keeps at hand for its report. */
  private static final List<ResultTable> BRIEF =
      List.of(
          SweepStatus.TABLE,
          TrialDesign.TABLE,
          Borrowed.TABLE,
          Timing.TABLE,
          Summary.TABLE,
          CalibratedSettings.TABLE,
          Average.TABLE,
          Assurance.TABLE,
          CeilingTable.TABLE,
          DecisionTables.AverageEstimation.TABLE,
          BorrowingTables.BorrowingSummary.TABLE,
          SampleSize.TABLE,
          Analysis.TABLE);

  private static final List<ResultTable> LONG =
      List.of(
          External.TABLE,
          Forest.TABLE,
          KaplanMeier.TABLE,
          Expected.TABLE,
          ObservedArms.TABLE,
          Priors.TABLE,
          Mixtures.TABLE,
          PriorDensity.TABLE,
          Oc.TABLE,
          LookSizes.TABLE,
          Looks.TABLE,
          LookLevels.TABLE,
          LookBoundaries.TABLE,
          Boundaries.TABLE,
          Regions.TABLE,
          Criteria.TABLE,
          Posteriors.TABLE,
          PartWeights.TABLE,
          Update.TABLE,
          TippingCurve.TABLE,
          ObservedBoundary.TABLE,
          PowerCurve.TABLE,
          Verify.TABLE,
          BorrowingTables.BorrowingCurve.TABLE,
          Estimation.TABLE);

  private static final List<ResultTable> ALL =
      Stream.concat(BRIEF.stream(), LONG.stream()).toList();

  private ResultTables() {}

  public static List<ResultTable> all() {
    return ALL;
  }

  /** Returns the declaration of a table, unless it is a plugin's. */
  public static Optional<ResultTable> declaring(Table table) {
    return all().stream().filter(declared -> declared.describes(table)).findFirst();
  }

  public static boolean isBrief(String name) {
    return BRIEF.stream().anyMatch(table -> table.name().equals(name));
  }

  /** Returns how to show a column of any table, a plugin's too. */
  public static Field.Format format(Table table, Column column) {
    return declaring(table).stream()
        .flatMap(declared -> declared.fields().stream())
        .filter(field -> field.name().equals(column.name()))
        .map(Field::format)
        .findFirst()
        .orElse(Field.Format.ROUNDED);
  }
}
