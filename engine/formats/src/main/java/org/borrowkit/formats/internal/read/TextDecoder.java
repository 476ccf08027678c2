package org.borrowkit.formats.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.borrowkit.engine.internal.shared.Problems;

/** Turns a file's bytes into text with line feeds, whichever usual encoding it has. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes a file, with a warning if its encoding had to be assumed. */
  public static String decode(String file, byte[] bytes, Problems problems) {
    Charset charset = unicodeForm(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    if (decoder.decode(rest, decoded, true).isError()) {
      String valid = decoded.duplicate().flip().toString();
      int line = lineAt(valid, valid.length());
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw FileLimits.refusal(file, line, "is not valid " + charset + "; save it as UTF-8");
      }
      // Byte by byte, since a file that two programs have edited can hold both encodings.
      Charset windows = Charset.forName("windows-1252");
      do {
        decoded.put(new String(new byte[] {rest.get()}, windows));
      } while (decoder.decode(rest, decoded, true).isError());
      problems.warn(
          "",
          "%s: line %s is not UTF-8, and such text was read as Windows-1252. If names look wrong,"
                  .formatted(file, line)
              + " save the file as UTF-8.");
    }
    String text = decoded.flip().toString();
    // Tools that add a mark do not always look for one, and DOS ended files with Ctrl-Z.
    text = text.replaceAll("\\A\uFEFF+|\\x1A\\z", "").replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf(0) >= 0) {
      throw FileLimits.refusal(
          file, lineAt(text, text.indexOf(0)), "is not a text file; save it as UTF-8 text");
    }
    return text;
  }

  /** Tells whether a file begins with these bytes. */
  public static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }

  static int lineAt(String text, int position) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows in the zero half of every digit and Latin letter.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zeros[0] - zeros[1] > bytes.length / 8) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xFF, 0xFE) || zeros[1] - zeros[0] > bytes.length / 8
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
