package org.borrowkit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.borrowkit.formats.Tables.NORMAL;
import static org.borrowkit.formats.Tables.refusal;
import static org.borrowkit.formats.Tables.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.borrowkit.engine.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What spreadsheets hide behind a cell. The XML is written here, since libraries avoid these. */
class WorkbookTest {
  private static final String HEADER =
      "<row>" + text("study") + text("n") + text("mean") + "</row>";
  private static final String FIRST = "<row>" + text("A") + "<c><v>23</v></c><c><v>5</v></c></row>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <c><f>1+1</f><v>0</v></c> | never calculated
      <c><f>1+1</f></c> | never calculated
      <c s='1'><v>45789</v></c> | date
      <c s='2'><v>45789</v></c> | date
      <c t='d'><v>2025-05-12</v></c> | date
      <c t='s'><v>0</v></c> | superscript
      <c t='e'><v>#DIV/0!</v></c> | #DIV/0!
      """)
  void refusesACellThatOnlyLooksLikeANumber(String cell, String cause) throws IOException {
    assertThat(
            refusal(
                NORMAL,
                "",
                book(sheet(FIRST + "<row>" + text("B") + "<c><v>9</v></c>" + cell + "</row>", ""))))
        .startsWith("data.csv:3: mean:")
        .contains(cause);
  }

  @Test
  void readsFormulasAsTheyShow() throws IOException {
    String blank = "<c t='str'><f>IF(1,\"\")</f><v/></c>";
    Check check =
        check(
            "",
            book(
                sheet(
                    FIRST.replace("<v>23", "<f>0.23*100</f><v>23.000000000000004")
                        + "<row>"
                        + blank.repeat(3)
                        + "</row>",
                    "")));
    assertThat(check.warnings()).isEmpty();
    assertThat(source(check).number("patients")).isEqualTo(23);
  }

  @Test
  void warnsOfPercentagesAndHiddenRows() throws IOException {
    String rows =
        FIRST + "<row hidden='1'>" + text("B") + "<c><v>9</v></c><c s='3'><v>0.5</v></c></row>";
    assertThat(String.join(" ", Studies.warnings(check("", book(sheet(rows, ""))))))
        .contains("percent", "hidden or filtered rows");
    assertThat(check("where: {study: A}", book(sheet(rows, ""))).warnings()).isEmpty();
  }

  @Test
  void aMergedLabelHoldsForEachRowButAMergedNumberDoesNot() throws IOException {
    String label = FIRST + "<row><c/><c><v>9</v></c><c><v>1</v></c></row>";
    assertThat(
            source(check("where: {study: A}", book(sheet(label, "<mergeCell ref='A2:A3'/>"))))
                .number("patients"))
        .isEqualTo(32);
    String number = FIRST + "<row>" + text("B") + "<c/><c><v>1</v></c></row>";
    assertThat(refusal(NORMAL, "", book(sheet(number, "<mergeCell ref='B2:B3'/>"))))
        .contains(":3: n:", "merged");
  }

  @Test
  void aHiddenSheetIsReadOnlyByName() throws IOException {
    String hidden = sheet(FIRST.replace("23", "40"), "");
    assertThat(source(check("", book(sheet(FIRST, ""), hidden))).number("patients")).isEqualTo(23);
    assertThat(source(check("sheet: s1", book(sheet(FIRST, ""), hidden))).number("patients"))
        .isEqualTo(40);
    assertThat(refusal(NORMAL, "", book("<worksheet/>", hidden))).contains("hidden", "sheet: S1");
    assertThat(refusal(NORMAL, "sheet: Data", book(hidden, hidden)))
        .contains("its sheets are 'S0', 'S1'");
  }

  @Test
  void otherFormatsAreToBeExported() throws IOException {
    assertThat(refusal(NORMAL, "", zip(Map.of("mimetype", "spreadsheet"))))
        .contains("export it as CSV");
    assertThat(refusal(NORMAL, "", new byte[] {0x1F, (byte) 0x8B, 8, 0}))
        .contains("export it as CSV");
  }

  @Test
  void refusesACellTooLargeToHold() throws IOException {
    assertThat(refusal(NORMAL, "", book(sheet("<row>" + text("x".repeat(2 << 20)) + "</row>", ""))))
        .contains("past the limit");
  }

  private static Check check(String keys, byte[] book) {
    return Studies.check(Tables.study(NORMAL, keys), book);
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String sheet(String rows, String merges) {
    return "<worksheet><sheetData>"
        + HEADER
        + rows
        + "</sheetData><mergeCells>"
        + merges
        + "</mergeCells></worksheet>";
  }

  /** Every sheet but the first is hidden. */
  private static byte[] book(String... sheets) throws IOException {
    Map<String, String> parts = new HashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder relations =
        new StringBuilder(
            "<Relationship Id='a' Type='/styles' Target='styles.xml'/><Relationship Id='b' Type='/sharedStrings' Target='/xl/text.xml'/>");
    for (int i = 0; i < sheets.length; i++) {
      parts.put("xl/" + i + ".xml", sheets[i]);
      tabs.append(
          "<sheet name='S%s' r:id='%s' state='%s'/>"
              .formatted(i, i, i == 0 ? "visible" : "hidden"));
      relations.append("<Relationship Id='%s' Type='/worksheet' Target='%s.xml'/>".formatted(i, i));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets>"
            + tabs
            + "</sheets><calcPr fullCalcOnLoad='1'/></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf/><xf numFmtId='31'/><xf numFmtId='57'/><xf numFmtId='9'/></cellXfs></styleSheet>");
    parts.put(
        "xl/text.xml",
        "<sst><si><r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r></si></sst>");
    return zip(parts);
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
