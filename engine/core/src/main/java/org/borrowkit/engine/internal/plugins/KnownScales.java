package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.borrowkit.api.EffectScale;

/**
 * Release 1.0 had two scales, so a plugin built for it could take whatever is not one for the
 * other. Such code would run on odds ratios, and be wrong. Code that only calls the scale's methods
 * is right.
 */
public final class KnownScales {
  private static final String SUFFIX = ".class";
  private static final String SCALE_TYPE = "org/borrowkit/api/EffectScale";

  /** Looked up once, since a sweep binds every design. */
  private static final ClassValue<Boolean> ASSUMES_TWO =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return ProviderLoader.origin(type)
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && PluginJar.apiVersion(file) == PluginJar.FIRST_API)
              .map(file -> tellsScalesApart(code(file, type)))
              .orElse(false);
        }
      };

  private KnownScales() {}

  /**
   * Returns why a plugin cannot be trusted with a scale, if so, as the rest of a sentence about it.
   */
  public static Optional<String> whyNot(Object factory, EffectScale scale) {
    return scale == EffectScale.ODDS_RATIO && ASSUMES_TWO.get(factory.getClass())
        ? Optional.of(
            "was built for release 1.0 and asks whether the effect is a difference or a ratio, so it would take an odds ratio for one of them. Choose another effect, or make the plugin handle EffectScale.ODDS_RATIO and build it again")
        : Optional.empty();
  }

  private static boolean tellsScalesApart(String code) {
    return code.contains(SCALE_TYPE)
        && uses(code, "scale")
        && !uses(code, "ODDS_RATIO")
        && (uses(code, "RATIO") || uses(code, "DIFFERENCE"));
  }

  /** A class file holds each name that it uses after two bytes of length. */
  private static boolean uses(String code, String name) {
    return code.contains("\0" + (char) name.length() + name);
  }

  /**
   * Returns the bytes of a class, and of all in its jar that it leads to, but for the API's own.
   */
  private static String code(Path file, Class<?> type) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      List<String> classes =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(SUFFIX) && !name.startsWith("org/borrowkit/api/"))
              .map(name -> name.substring(0, name.length() - SUFFIX.length()))
              .toList();
      Deque<String> waiting = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
      waiting.retainAll(classes);
      Set<String> seen = new HashSet<>(waiting);
      StringBuilder all = new StringBuilder();
      while (!waiting.isEmpty()) {
        try (InputStream in = jar.getInputStream(jar.getEntry(waiting.remove() + SUFFIX))) {
          String code = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          all.append(code);
          for (String name : classes) {
            if (uses(code, name) && seen.add(name)) {
              waiting.add(name);
            }
          }
        }
      }
      return all.toString();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
