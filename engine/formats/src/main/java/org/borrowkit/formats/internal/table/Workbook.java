package org.borrowkit.formats.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.formats.internal.read.FileLimits;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads the worksheets of an xlsx file. A formula counts as the value that was saved with it. */
final class Workbook {
  private static final Pattern NOT_CODES =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern CELL = Pattern.compile("<(\\w{1,20}:)?c[\\s/>]");
  private static final Pattern NO_SUCH_COLUMN = Pattern.compile("\\sr=[\"']\\$?[A-Z]{4,}+\\$?\\d");

  private final String file;
  private long cellCount;
  private long characterCount;

  private Workbook(String file) {
    this.file = file;
  }

  static List<Sheet> read(String file, byte[] bytes) {
    try {
      checkSize(file, bytes);
      return new Workbook(file).sheets(bytes);
    } catch (InvalidStudyException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      throw FileLimits.refusal(
          file, 0, "is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
    }
  }

  /**
   * Counts bytes and cells before the library holds them. The sizes that an archive declares may be
   * false, so its content is unpacked.
   */
  private static void checkSize(String file, byte[] bytes) throws IOException {
    int left = FileLimits.UNPACKED_WORKBOOK_BYTES;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String part;
        try (InputStream in = zip.getInputStream(entry)) {
          part = new String(in.readNBytes(left + 1), StandardCharsets.ISO_8859_1);
        }
        left -= part.length();
        if (left < 0) {
          throw tooLarge(file);
        }
        SheetRow.checkSize(file, 0, CELL.matcher(part).results().count());
        if (NO_SUCH_COLUMN.matcher(part).find()) {
          throw new IOException("a cell lies beyond the last column that a worksheet can have");
        }
      }
    }
  }

  private static InvalidStudyException tooLarge(String file) {
    return FileLimits.refusal(
        file,
        0,
        "unpacks to more than the limit of "
            + FileLimits.UNPACKED_WORKBOOK_BYTES / FileLimits.MEGABYTE
            + " MB");
  }

  private List<Sheet> sheets(byte[] bytes) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      List<org.dhatim.fastexcel.reader.Sheet> all = workbook.getSheets().toList();
      for (org.dhatim.fastexcel.reader.Sheet sheet : all) {
        List<SheetRow> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
          stream.forEachOrdered(row -> row(row).ifPresent(rows::add));
        }
        sheets.add(
            new Sheet(
                all.size() == 1 ? file : file + "[" + sheet.getName() + "]",
                rows,
                Sheet.Form.WORKBOOK));
      }
    }
    return sheets;
  }

  private Optional<SheetRow> row(Row row) {
    List<SheetRow.Cell> cells = new ArrayList<>();
    for (Cell stored : row) {
      SheetRow.Cell cell = cell(stored);
      cells.add(cell);
      // A shared string is stored once, however many cells show it.
      characterCount += cell.text().length();
      if (characterCount > FileLimits.UNPACKED_WORKBOOK_BYTES) {
        throw tooLarge(file);
      }
    }
    Optional<SheetRow> kept = SheetRow.of(row.getRowNum(), cells);
    // Formatting alone can stretch a row to the last column, so its empty end counts for little.
    cellCount += kept.map(found -> found.cells().size()).orElse(0) + cells.size() / 100;
    SheetRow.checkSize(file, row.getRowNum(), cellCount);
    return kept;
  }

  private static SheetRow.Cell cell(@Nullable Cell cell) {
    if (cell == null) {
      return SheetRow.Cell.EMPTY;
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      boolean date =
          (id >= 14 && id <= 22)
              || DATE_CODES.matcher(NOT_CODES.matcher(format).replaceAll("")).find();
      // Excel turns a typed 12.5 into the 12th of May, whose serial number must not become data.
      return date
          ? SheetRow.Cell.of("date " + number)
          : new SheetRow.Cell(Decimals.exact(number.doubleValue()), true);
    }
    if (cell.getType() == CellType.ERROR) {
      return SheetRow.Cell.of(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"));
    }
    if (value == null && cell.getFormula() != null) {
      return SheetRow.Cell.of("=" + cell.getFormula());
    }
    return value == null ? SheetRow.Cell.EMPTY : SheetRow.Cell.of(value.toString());
  }
}
