package org.borrowkit.report.internal;

import java.util.List;
import org.borrowkit.api.Table;
import org.borrowkit.engine.internal.shared.CeilingTable;
import org.borrowkit.engine.internal.shared.Field;
import org.borrowkit.engine.internal.shared.Fields;

/** How far each method is from the best test with its risks. */
final class CeilingSection {
  private static final int MAX_PANELS = 12;

  /** A gap within the tolerance of 0 must not fill its figure. */
  private static final double LEAST_AXIS = 0.01;

  private CeilingSection() {}

  static void add(Report report) {
    if (!report.has(CeilingTable.TABLE)) {
      return;
    }
    Table table = report.take(CeilingTable.TABLE);
    Section section = report.section("How far from the best possible");
    section.say(
        "A method's ceiling is the most average power that any test can have with that method's"
            + " risks: its worst type I error, its average type I error and its lowest power."
            + " A small gap means that little is wasted, not that the risks are small.");
    List<Table.Row> known =
        table.rows().stream().filter(row -> CeilingTable.GAP.cell(row) != null).toList();
    double widest = known.stream().mapToDouble(CeilingTable.GAP::number).max().orElse(0);
    List<List<Table.Row>> panels = List.copyOf(Rows.by(known, Rows.keys(table)).values());
    for (List<Table.Row> rows : panels.subList(0, Math.min(MAX_PANELS, panels.size()))) {
      String where =
          "at "
              + Words.number(Fields.EFFECT.number(rows.get(0)))
              + " under "
              + Words.name(Fields.DESIGN_PRIOR.text(rows.get(0)));
      if (section.figures().isEmpty()) {
        section.say("With the effect " + where + ":");
        for (Table.Row row : rows) {
          section.say(Words.name(Fields.METHOD.text(row)) + ": " + CeilingTable.sentence(row));
        }
      }
      Axis axis = Axis.percent("Average power below the ceiling").from(0);
      section.show(
          Figure.byMethod(
              report,
              "ceiling-" + section.figures().size(),
              "Gap to the ceiling " + where,
              widest < LEAST_AXIS ? axis.to(LEAST_AXIS) : axis,
              rows,
              CeilingTable.GAP.name()));
    }
    if (panels.size() > MAX_PANELS) {
      section.say(
          "The figures show the first " + MAX_PANELS + " combinations; ceiling.csv has them all.");
    }
    section.show(TableView.of(report, forReading(table, known), table.title(), true));
    section.warn(report.takeWarnings(CeilingTable.TABLE));
  }

  /** Rounds the ceilings up, as the sentences do. */
  private static Table forReading(Table table, List<Table.Row> rows) {
    List<Field> fields =
        List.of(
            Fields.METHOD,
            Fields.DESIGN_PRIOR,
            Fields.EFFECT,
            CeilingTable.POWER,
            CeilingTable.CEILING,
            CeilingTable.GAP);
    Table.Builder shown =
        Table.builder(table.name(), table.title(), fields.stream().map(Field::column).toList());
    for (Table.Row row : rows) {
      shown.row(
          fields.stream()
              .map(
                  field ->
                      field.equals(CeilingTable.CEILING)
                          ? (Object) CeilingTable.roundedUp(row)
                          : field.cell(row))
              .toArray());
    }
    return shown.build();
  }
}
