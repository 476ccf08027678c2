package org.borrowkit.report.internal;

/** The report's outline: each section's title and group, in the order of the page. */
enum Topic {
  OBSERVED("The observed trial", Group.ANSWER, Shown.OPEN),
  HEAD_TO_HEAD("Head to head", Group.ANSWER, Shown.OPEN),
  SAMPLE_SIZE("Sample size", Group.ANSWER, Shown.OPEN),
  FRONTIER("The frontier", Group.ANSWER, Shown.OPEN),
  WARNINGS("Warnings", Group.ANSWER, Shown.OPEN),
  POSTERIORS("Posteriors", Group.ANALYSIS, Shown.OPEN),
  TIPPING("Conflict and tipping points", Group.ANALYSIS, Shown.OPEN),
  UPDATE("Prior, likelihood and posterior", Group.ANALYSIS, Shown.FOLDED),
  NEAR_BOUNDARY("The observed trial on the boundaries", Group.ANALYSIS, Shown.FOLDED),
  CURVES("Type I error and power", Group.PERFORMANCE, Shown.OPEN),
  FINDINGS("What the figures show", Group.PERFORMANCE, Shown.OPEN),
  LOOKS("Interim looks", Group.PERFORMANCE, Shown.OPEN),
  GO_OR_STOP("Go, consider, stop", Group.PERFORMANCE, Shown.OPEN),
  PROFILE("Across the sweep", Group.PERFORMANCE, Shown.OPEN),
  COURSE("Events and duration", Group.PERFORMANCE, Shown.OPEN),
  AVERAGES("Average operating characteristics", Group.PERFORMANCE, Shown.OPEN),
  ASSURANCE("Assurance", Group.PERFORMANCE, Shown.OPEN),
  CEILING("How far from the best possible", Group.PERFORMANCE, Shown.OPEN),
  ESTIMATION("Estimation", Group.PERFORMANCE, Shown.FOLDED),
  RISK("Frequentist risk", Group.PERFORMANCE, Shown.FOLDED),
  PRIORS("External data and priors", Group.BORROWING, Shown.OPEN),
  HAZARDS("Is the hazard constant?", Group.BORROWING, Shown.OPEN),
  BORROWED("How much is borrowed", Group.BORROWING, Shown.OPEN),
  LOOK_BOUNDARIES("Boundaries by look", Group.DETAILS, Shown.FOLDED),
  GO_BOUNDARIES("Boundaries of go and stop", Group.DETAILS, Shown.FOLDED),
  BOUNDARIES("Rejection boundaries", Group.DETAILS, Shown.FOLDED),
  REGIONS("Rejection regions", Group.DETAILS, Shown.FOLDED),
  OTHER("Another table", Group.DETAILS, Shown.FOLDED);

  /** What only a specialist reads is folded. */
  private enum Shown {
    OPEN,
    FOLDED
  }

  private final String title;
  private final Group group;
  private final Shown shown;

  Topic(String title, Group group, Shown shown) {
    this.title = title;
    this.group = group;
    this.shown = shown;
  }

  String title() {
    return title;
  }

  Group group() {
    return group;
  }

  boolean isFolded() {
    return shown == Shown.FOLDED;
  }
}
