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
}
