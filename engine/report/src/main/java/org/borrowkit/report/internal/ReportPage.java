package org.borrowkit.report.internal;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.shared.CurveTables.Summary;
import org.borrowkit.engine.internal.shared.JsonWriter;
import org.borrowkit.engine.internal.shared.StudyTables.TrialDesign;

/** Puts the sections in order and fills the template. */
public final class ReportPage {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> STYLES = List.of("page", "tables", "figures", "print");
  private static final List<String> SCRIPTS =
      List.of("format", "axes", "labels", "series", "tooltip", "chart", "save", "main");

  private ReportPage() {}

  public static String render(Results results) {
    Report report = new Report(results);
    boolean sweep = SweepSections.isSweep(results);
    if (sweep) {
      SweepSections.add(report);
    } else if (report.has(TrialDesign.TABLE) && report.has(Summary.TABLE)) {
      Trial trial = Trial.of(report.take(TrialDesign.TABLE).rows().get(0));
      HeadToHead.add(report, trial);
      Findings.add(report, trial);
      CurveSections.add(report, trial);
      BoundarySection.add(report, trial);
      PriorSection.add(report, trial);
      DecisionSections.add(report, trial);
      AnalysisSection.add(report, trial);
    }
    OtherTables.add(report);
    List<Section> sections = report.finish();

    List<Object> figures = new ArrayList<>();
    for (Section section : sections) {
      for (Figure figure : section.figures()) {
        figure.number(figures.size() + 1);
        figures.add(figure.toJson());
      }
    }
    List<Object> methods = new ArrayList<>();
    for (MethodStyle method : report.methods()) {
      methods.add(method.toJson());
    }
    Map<String, Object> page = new HashMap<>();
    page.put("title", results.title().isBlank() ? "Borrowing methods compared" : results.title());
    page.put("design", DesignSentence.of(results));
    page.put("sections", sections);
    page.put("appendix", Appendix.of(report, sweep));
    page.put("styles", joined(STYLES, ".css"));
    page.put(
        "notices",
        resource(ECHARTS + "NOTICE")
            + resource(ECHARTS + "LICENSE")
            + resource(ECHARTS + "licenses/LICENSE-d3"));
    // The data are escaped as JSON, and the library is too large to pass through the template.
    return String.join(
        "",
        fill(page),
        "<script type=\"application/json\" id=\"report-data\">",
        JsonWriter.script(Map.of("methods", methods, "figures", figures)),
        "</script>\n<script>",
        resource(ECHARTS + "dist/echarts.common.min.js"),
        "</script>\n<script>\n\"use strict\";\n",
        joined(SCRIPTS, ".js"),
        "</script>\n</body>\n</html>\n");
  }

  private static String fill(Map<String, Object> page) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        // To learn whether a section is empty it is formatted, which for a record is slow.
        .withFormatter(value -> value instanceof Record ? "record" : String.valueOf(value))
        .withLoader(name -> new StringReader(resource(name + ".mustache")))
        .compile(resource("report.mustache"))
        .execute(page);
  }

  private static String joined(List<String> names, String extension) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      text.append(resource(name + extension));
    }
    return text.toString();
  }

  private static String resource(String name) {
    try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the installation lacks the report's file " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
