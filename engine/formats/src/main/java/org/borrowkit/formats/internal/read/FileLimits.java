package org.borrowkit.formats.internal.read;

import java.util.List;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Problem;

/** The sizes past which a file is refused before it can exhaust memory. */
public final class FileLimits {
  public static final int MEGABYTE = 1 << 20;
  public static final int STUDY_BYTES = MEGABYTE;
  public static final int JSON_BYTES = MEGABYTE;
  public static final int TABLE_BYTES = 5 * MEGABYTE;
  public static final int UNPACKED_WORKBOOK_BYTES = 20 * MEGABYTE;
  public static final int TABLE_CELLS = 500_000;
  public static final int NESTING = 50;

  /** The keys and values of a study, with each alias counted as all that it stands for. */
  public static final int STUDY_VALUES = 200_000;

  /** The characters in those keys and values. */
  public static final int STUDY_CHARACTERS = 4 * MEGABYTE;

  private FileLimits() {}

  /** Returns the refusal of a file that cannot be read any further. */
  public static InvalidStudyException refusal(String file, int line, String message) {
    return new InvalidStudyException(List.of(new Problem(file, line, "", message)));
  }
}
