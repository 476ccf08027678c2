package org.borrowkit.formats.internal.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.borrowkit.formats.internal.Sha256;

/**
 * The files that a run wrote into a folder, in the layout of {@code sha256sum}. A file counts as
 * ours only while its content is what we wrote.
 */
record Manifest(Map<String, String> hashes) {
  static final String FILE = ".borrowkit-files";

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,200}");
  private static final Pattern LINE = Pattern.compile("[0-9a-f]{64}  " + NAME.pattern());

  static Manifest read(Path folder) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    if (Files.isRegularFile(folder.resolve(FILE))) {
      for (String line :
          Files.readAllLines(folder.resolve(FILE), java.nio.charset.StandardCharsets.ISO_8859_1)) {
        if (LINE.matcher(line).matches()) {
          hashes.put(line.substring(66), line.substring(0, 64));
        }
      }
    }
    return new Manifest(hashes);
  }

  static boolean isPlainName(String name) {
    return NAME.matcher(name).matches();
  }

  boolean owns(Path file) throws IOException {
    String hash = hashes.get(String.valueOf(file.getFileName()));
    return hash != null
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Sha256.of(file).equals(hash);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    hashes.forEach((name, hash) -> text.append(hash).append("  ").append(name).append('\n'));
    return text.toString();
  }
}
