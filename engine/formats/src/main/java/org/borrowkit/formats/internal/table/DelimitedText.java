package org.borrowkit.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.formats.internal.read.FileLimits;

/** Splits CSV and its relatives into cells, at the separator that brings out the header. */
final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*\n");

  private DelimitedText() {}

  static Sheet read(String file, String text, ColumnNames names) {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt();
    String body = isDeclared ? text.substring(declared.end() - 1) : text;
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(body, names);
    return new Sheet(
        file,
        rows(file, body, separator),
        separator == ',' ? Sheet.Form.COMMAS : Sheet.Form.OTHER_SEPARATOR);
  }

  private static char separator(String text, ColumnNames names) {
    char best = ',';
    int mostNames = 0;
    for (String line :
        text.lines().filter(l -> !l.isBlank()).limit(Header.SEARCHED_ROWS).toList()) {
      for (char separator : SEPARATORS) {
        // Spaces, as R's write.table has them, count only where nothing else could separate.
        if (separator == ' ' && mostNames > 1) {
          continue;
        }
        String[] cells = line.split(Pattern.quote(String.valueOf(separator)), 20_000);
        int found = names.countIn(Arrays.asList(cells));
        if (found > mostNames || (best == ' ' && separator != ' ' && found > 1)) {
          best = separator;
          mostNames = found;
        }
      }
    }
    return best;
  }

  private static List<SheetRow> rows(String file, String text, char separator) {
    // Counted first, since the parser holds all the cells of a line at once.
    SheetRow.checkSize(file, 0, text.chars().filter(c -> c == separator || c == '\n').count());
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
            .get();
    List<SheetRow> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        SheetRow.of(line, record.stream().map(SheetRow.Cell::of).toList()).ifPresent(rows::add);
        if (record.stream().anyMatch(cell -> swallowsRows(cell, separator, record.size()))) {
          throw FileLimits.refusal(
              file, line, "a quoted cell runs on over what looks like other rows; close its quote");
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException wrong) {
      throw FileLimits.refusal(
          file,
          line,
          "a quote is not closed, or text follows it; write a quote within a quoted cell twice");
    }
    return rows;
  }

  /** Two stray quotes make one well-formed cell of all the rows between them. */
  private static boolean swallowsRows(String cell, char separator, int width) {
    return separator != ' '
        && width > 1
        && cell.indexOf('\n') >= 0
        && cell.chars().filter(c -> c == separator).count() >= width - 1
        && Arrays.stream(cell.split("[\n" + Pattern.quote(String.valueOf(separator)) + "]", -1))
                .filter(part -> Scalars.parse(part.replace(',', '.')).isPresent())
                .count()
            >= 2;
  }
}
