package org.borrowkit.report;

import org.borrowkit.engine.Results;
import org.borrowkit.report.internal.ReportPage;

/** Shows results to people, as one HTML page that opens offline and makes no request. */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * Returns the page for a single design, or for the digest of a sweep. The same results always
   * give the same text. Write it as UTF-8.
   */
  public static String render(Results results) {
    return ReportPage.render(results);
  }

  /**
   * Returns the report's sections alone, as HTML for a page that has {@link #styles()} and {@link
   * #scripts()}. The three belong together: their markup and names may change in any release.
   *
   * @since 1.1
   */
  public static String sections(Results results) {
    return ReportPage.sections(results);
  }

  /**
   * Returns the report's style sheet.
   *
   * @since 1.1
   */
  public static String styles() {
    return ReportPage.styles();
  }

  /**
   * Returns the JavaScript that can draw the figures of {@link #sections}.
   *
   * @since 1.1
   */
  public static String scripts() {
    return ReportPage.scripts();
  }
}
