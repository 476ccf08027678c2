package org.borrowkit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.borrowkit.api.Column;
import org.borrowkit.api.Table;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.internal.write.MixtureFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixtureFilesTest {
  @ParameterizedTest
  @CsvSource({
    "normal, '{type: normal, sd: 88}', -50, 20, -40, 80, -47.5",
    "beta, binomial, 2, 8, 1, 1, 0.275",
    "gamma, poisson, 20, 10, 1, 1, 1.75"
  })
  void theMixturePriorReadsWhatIsWritten(
      String family, String outcome, double a1, double b1, double a2, double b2, double mean) {
    Table table =
        table().row("M", family, 0.75, a1, b1, 88, 0).row("M", family, 0.25, a2, b2, 88, 0).build();
    String study =
        "outcome: "
            + outcome
            + "\ntrial: {control: 10, treatment: 10}\nmethods: {M: {prior: {type: mixture, file: data.csv}}}";
    Results results =
        Studies.ENGINE.run(Studies.of(study, MixtureFiles.of(table).get("prior-m.json")));
    assertThat(results.table("priors").rows().get(0).number("mean")).isCloseTo(mean, within(1e-12));
  }

  @Test
  void followsTheLayoutOfRbest() {
    Table table = table().row("M", "beta", 1, 24.5, 45.5, null, 0.001).build();
    assertThat(MixtureFiles.of(table).get("prior-m.json"))
        .isEqualToIgnoringWhitespace(
            """
            {"meta":{"dim":[3,1],"dimnames":[["w","a","b"],["comp1"]],"link":["identity"],
            "class":["betaMix","mix"],"likelihood":["binomial"]},"comp":[[1],[24.5],[45.5]],
            "borrowkit":{"method":"M","fit_error":0.001}}
            """);
  }

  @Test
  void threeComponentsAreNamedSoThatRCanReadThem() {
    Table.Builder table = table();
    List.of(0.5, 0.25, 0.25).forEach(weight -> table.row("M", "beta", weight, 2, 8, null, 0));
    String json = MixtureFiles.of(table.build()).get("prior-m.json");
    assertThat(json).containsIgnoringWhitespaces("[[\"comp1\"],[\"comp2\"],[\"comp3\"]]");
    String study =
        Studies.BINOMIAL
            .replace("external: data.csv", "")
            .replace("pooled", "{type: mixture, file: data.csv}");
    assertThat(
            Studies.ENGINE
                .run(Studies.of(study, json))
                .table("priors")
                .rows()
                .get(0)
                .number("mean"))
        .isCloseTo(0.2, within(1e-12));
  }

  @Test
  void namesNeitherEscapeNorCollide() {
    Table.Builder table = table();
    for (String method :
        List.of("MAP", "map", "../map", "MAP 2", "Prédiction 7%", "事前", "x".repeat(300))) {
      table.row(method, "beta", 1, 1, 1, null, 0);
    }
    assertThat(MixtureFiles.of(table.build()).keySet())
        .containsExactly(
            "prior-map.json",
            "prior-map_2.json",
            "prior-map_3.json",
            "prior-map-2.json",
            "prior-prediction-7.json",
            "prior-method.json",
            "prior-" + "x".repeat(60) + ".json");
  }

  private static Table.Builder table() {
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("method", ""), Column.text("family", "")));
    for (String name : List.of("weight", "parameter1", "parameter2", "reference_sd", "fit_error")) {
      columns.add(Column.number(name, ""));
    }
    return Table.builder("mixtures", "", columns);
  }
}
