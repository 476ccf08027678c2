package org.borrowkit.formats.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.borrowkit.engine.internal.study.Problems;

/** Turns a file's bytes into text with line feeds, whichever usual encoding it has. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes a file, with a warning if its encoding had to be assumed. */
  public static String decode(String file, byte[] bytes, Problems problems) {
    Charset charset = unicodeForm(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean damaged = decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (damaged) {
      if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
        throw FileLimits.refusal(
            file, lineAt(text, text.length()), "is not valid " + charset + "; save it as UTF-8");
      }
      text = new String(bytes, Charset.forName("windows-1252"));
      problems.warn("", file + " is not UTF-8, and was read as Windows-1252.");
    }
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
