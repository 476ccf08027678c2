package org.borrowkit.engine;

import java.util.List;
import java.util.stream.Collectors;

/** The study, or a file that it names, is wrong. The message has one line per problem. */
public final class InvalidStudyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Creates the exception for one or more problems. */
  public InvalidStudyException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns all problems that were found, by file and line. */
  public List<Problem> problems() {
    return problems;
  }
}
