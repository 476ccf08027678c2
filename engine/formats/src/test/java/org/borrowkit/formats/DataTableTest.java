package org.borrowkit.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.borrowkit.formats.Studies.BINOMIAL;
import static org.borrowkit.formats.Studies.NORMAL;
import static org.borrowkit.formats.Studies.TABLE;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borrowkit.engine.Check;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
  private static final List<Map<String, Object>> STUDIES =
      List.of(
          Map.of("study", "Müller", "n", 74, "mean", -51.5),
          Map.of("study", "B", "n", 1250, "mean", -49.0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "study,n,mean\r\nMüller,74,-51.5\r\nB,1250,-49",
        "study,n,mean\rMüller,74,-51.5\rB,1250,-49\r",
        "study\tn\tmean\nMüller\t74\t-51.5\nB\t1250\t-49\n",
        "study|n|mean\nMüller|74|-51.5\nB|1250|-49\n",
        "study;n;mean\nMüller;74;-51,5\nB;1250;-49\n",
        "study;n;mean\nMüller;74;-51,5\nB;1.250;-49,000\n",
        "study;n;mean\nMüller;74;-51,5\nB;1\u202F250;-4,9E+01\n",
        "study,n,mean\nMüller,74,-51.5\nB,\"1,250\",-49\n",
        "study,n,mean\nMüller,74,\"-51,5\"\nB,1250,-49\n",
        "sep=;\nstudy;n;mean\nMüller;74;-51.5\nB;1250;-49\n",
        "Study n and mean, 2024\n\nstudy,n,mean\nMüller,74,-51.5\nB,1250,-49\n",
        "Placebo arms;;\n;;\nstudy;n;mean\nMüller;74;-51,5\nB;1250;-49\n",
        "\nstudy,n,mean,,\n,,,,\nMüller,74,-51.5,,\n\nB,1250,-49,,\n , ,\n",
        "\"\",\"study\",\"n\",\"mean\"\n\"1\",\"Müller\",74,-51.5\n\"2\",\"B\",1250,-49\n",
        "\"\",\"n\",\"mean\"\n\"Müller\",74,-51.5\n\"B\",1250,-49\n",
        "\"study\" \"n\" \"mean\"\n\"1\" \"Müller\" 74 -51.5\n\"2\" \"B\" 1250 -49\n",
        " MEAN , Study , N \n -51.5 , \"Müller\" , 74\u00A0\n -49 , B , 1250 \n",
        "study,year,n,mean,note\nMüller,2004,74,-51.5,\"a, \"\"b\"\"\nc\"\nB,NA,1250,-49,pooled\n",
        "study,n,mean\nMüller,74.0,−51.5\nB,1.25e3,–49\n",
        "study,n,mean\nMüller,７４,－５１．５\nB,1250,-49\n",
        "Trial,Sample_Size,y\nMüller,74,-51.5\nB,1250,-49\n"
      })
  void ordinaryFormsGiveTheSameStudies(String table) {
    assertThat(external(Studies.check(NORMAL, table))).isEqualTo(STUDIES);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void tablesAndStudiesComeInAnyUsualEncoding(String encoding, boolean marked) {
    Charset charset = Charset.forName(encoding);
    String mark = marked ? "\uFEFF" : "";
    Check check =
        Studies.ENGINE.check(
            Studies.of(
                (mark + "title: Zürich – 2\r\n" + NORMAL).getBytes(charset),
                (mark + TABLE).getBytes(charset)));
    assertThat(external(check)).isEqualTo(STUDIES);
    assertThat(check.resolvedStudy()).containsEntry("title", "Zürich – 2");
    assertThat(Studies.warnings(check)).hasSize(encoding.startsWith("UTF") ? 0 : 2);
  }

  @Test
  void aFileWithTwoEncodingsKeepsBoth() {
    byte[] bytes = TABLE.replace("B,", "#,").getBytes(UTF_8);
    bytes[new String(bytes, ISO_8859_1).indexOf('#')] = (byte) 0xC9;
    Check check = Studies.check(NORMAL, bytes);
    assertThat(external(check).toString()).contains("study=Müller", "study=É");
    assertThat(Studies.warnings(check)).singleElement().asString().contains("line 3 is not UTF-8");
  }

  @Test
  void saysWhichColumnsWereTakenForWhat() {
    Check check = Studies.check(NORMAL, "study,y,y.se\nA,-51,10\n");
    assertThat(external(check)).isEqualTo(List.of(Map.of("study", "A", "mean", -51.0, "se", 10.0)));
    assertThat(check.warnings()).isEmpty();
    assertThat(Tables.source(check).text("columns")).isEqualTo("study, 'y' as mean, 'y.se' as se");
  }

  @Test
  void rowNumbersHeadedXAreNotEvents() {
    assertThat(external(Studies.check(BINOMIAL, "X,n,r\n1,20,5\n2,30,6\n")))
        .isEqualTo(List.of(Map.of("n", 20, "events", 5), Map.of("n", 30, "events", 6)));
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        arguments("n,mean,spread\n74,-51,80\n", "did not use the column 'spread'"),
        arguments("n,mean,sd\n74,-51,80\n20,-40,NA\n", "sd has no value on line 3"),
        arguments("study,n,mean\nA,74,-51\nA,74,-51\n", "line 3 repeats line 2"),
        arguments("study,n,mean\nA,10,1\nB,20,2\nRazem,30,2\n", "Remove it if it is a total"),
        arguments("study,n,mean,year\nA,74,2004\n", "fewer cells"));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void warnsOfWhatMayNotBeMeant(String table, String warning) {
    assertThat(Studies.warnings(Studies.check(NORMAL, table))).anyMatch(w -> w.contains(warning));
  }

  static Stream<Arguments> wrong() {
    return Stream.of(
        arguments("n;events\n1,250;5\n", ":2: n: '1,250' could be 1250 or 1.250"),
        arguments("n,events\n1.000,0\n", ":2: n: '1.000' could be 1000 or 1.000"),
        arguments("study,n,events\nA,1,250,5\n", ":2: has more cells"),
        arguments("study,n,events,note\nA,300,250,5,\nB,20,5,\n", ":2: has more cells"),
        arguments("study,n,events\nA,20,5\nB,20,6\nTotal,40,11\n", ":4: 'Total' looks like"),
        arguments("study,n,events\nA,20,5\nB,20,6\n,40,11\n", ":4: looks like a total"),
        arguments(
            "n,events\n20,NA\n", ":2: events: must be a whole number of at least 0, not 'NA'"),
        arguments(
            "n,events\n\n20,\n", ":3: events: must be a whole number of at least 0, not empty"),
        arguments("n,events,r\n20,5,6\n", ":1: events: both 'events' (column 2) and 'r'"),
        arguments("n,events\n20,21\n", ":2: events: "),
        arguments("n,events\n20.7,5\n", ":2: n: must be a whole number"),
        arguments("n,events\n20,25%\n", ":2: events: must be a whole number"),
        arguments("n,evnts\n20,5\n", ":1: events: there is no such column; is 'evnts'"),
        arguments("20,5\nn,events\n20,5\n", ":1: looks like a study"),
        arguments("n,events\n20,5\nSource: a review\n", ":3: has no numbers"),
        arguments("study,n,events\n\"A,20,5\nB,20,5\n", ":2: a quote is not closed"),
        arguments("study,n,events\n\"A,20,5\nB\",20,5\n", ":2: a quoted cell runs on"),
        arguments("20,5\n", ":1: has no header"),
        arguments("", ":1: is empty"),
        arguments("n,events\n", ":1: must have from 1"),
        arguments(
            "n,events\n" + "20,5\n".repeat(2001), ":1: must have from 1 to the limit of 2000"),
        arguments("n,events" + ",".repeat(2 << 20), ":1: the row is past the limit"),
        arguments("n,events\n20,\0" + "5\n", ":2: is not a text file"),
        arguments("PK\3\4 cut off", ": is damaged"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wrong")
  void refusesWithFileLineAndCause(String table, String problem) {
    assertThat(Studies.problems(BINOMIAL, table))
        .singleElement()
        .asString()
        .startsWith("data.csv" + problem);
  }

  @Test
  void reportsAllProblemsOfATableAtOnce() {
    assertThat(
            Studies.problems(
                NORMAL, "study,n,mean,sd\nA,20.7,1,-2\nB,NA,1,2\nC,20,,2\nTotal,61,1,1\n"))
        .map(problem -> problem.split(":", -1)[1])
        .containsExactly("2", "2", "3", "4", "5");
  }

  @Test
  void readsTheSheetOfAWorkbookThatHasTheStudies() throws IOException {
    Check check =
        Studies.check(
            NORMAL,
            workbook(
                book -> {
                  book.newWorksheet("Notes").value(0, 0, "From the review");
                  fill(book.newWorksheet("Data")).value(3, 6, "checked");
                }));
    assertThat(external(check)).isEqualTo(STUDIES);
    assertThat(Tables.source(check).text("source")).isEqualTo("data.csv[Data]");
  }

  @Test
  void aNumberInAWorkbookIsNeverInDoubt() throws IOException {
    byte[] bytes = workbook(book -> fill(book.newWorksheet("Data")).value(3, 3, 1.125));
    assertThat(external(Studies.check(NORMAL, bytes)).toString()).contains("mean=1.125");
  }

  @Test
  void refusesDatesUncomputedFormulasAndRivalSheets() throws IOException {
    byte[] cells =
        workbook(
            book -> {
              Worksheet sheet = fill(book.newWorksheet("Data"));
              sheet.value(3, 3, LocalDate.of(2024, 5, 12));
              sheet.style(3, 3).format("dd.mmm").set();
              sheet.formula(5, 3, "A1+1");
            });
    assertThat(Studies.problems(NORMAL, cells))
        .satisfiesExactly(
            problem -> assertThat(problem).startsWith("data.csv:4: mean:").contains("date"),
            problem -> assertThat(problem).startsWith("data.csv:6: mean:").contains("=A1+1"));
    byte[] rivals = workbook(book -> List.of("A", "B").forEach(n -> fill(book.newWorksheet(n))));
    assertThat(Studies.problems(NORMAL, rivals))
        .singleElement()
        .asString()
        .contains("more than one sheet");
  }

  @Test
  void refusesFilesPastTheirSize() {
    assertThat(
            Studies.problems(
                BINOMIAL,
                "n,events" + ",z".repeat(300) + ("\n20,5" + ",z".repeat(300)).repeat(1_700)))
        .singleElement()
        .asString()
        .endsWith("the table is past the limit of 500000 cells");
    assertThat(Studies.problems(NORMAL, new byte[65 << 20]))
        .containsExactly(
            "study.yaml:3: external: cannot read 'data.csv': it is past the limit of 64 MB");
  }

  @Test
  void formattingFarToTheRightDoesNoHarm() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = fill(book.newWorksheet("Data"));
              IntStream.range(0, 40).forEach(row -> sheet.style(row, 16_000).bold().set());
            });
    assertThat(external(Studies.check(NORMAL, bytes))).isEqualTo(STUDIES);
  }

  private static Worksheet fill(Worksheet sheet) {
    sheet.value(0, 0, "Placebo arms");
    sheet.value(2, 1, "study");
    sheet.value(2, 2, "n");
    sheet.value(2, 3, "mean");
    sheet.value(3, 1, "Müller");
    sheet.value(3, 2, 74.0);
    sheet.value(3, 3, -51.5);
    sheet.value(5, 1, "B");
    sheet.value(5, 2, "1250");
    sheet.value(5, 3, -49);
    sheet.style(5, 3).format("0.00 \"days\";[Red]-0.00").set();
    return sheet;
  }

  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  private static Object external(Check check) {
    return check.resolvedStudy().get("external");
  }
}
