package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;

/** Lets a plugin keep an id that Borrowkit began to bundle only after the plugin was built. */
final class Seniority {
  /**
   * Followed by a provider's class, this resource holds the API version since which it is bundled.
   * Unlike a manifest, it can differ within a jar, and survives when jars are merged for a cluster.
   */
  private static final String BUNDLED_SINCE = "META-INF/borrowkit/bundled-since/";

  private Seniority() {}

  /** Tells whether, of two providers of one id, the first is a plugin that predates the second. */
  static boolean prevails(Object provider, Object rival) {
    OptionalInt since = bundledSince(rival.getClass());
    return since.isPresent()
        && bundledSince(provider.getClass()).isEmpty()
        && builtFor(provider.getClass()) < since.getAsInt();
  }

  private static int builtFor(Class<?> type) {
    return ProviderLoader.origin(type).map(PluginJar::apiVersion).orElse(PluginJar.FIRST_API);
  }

  private static OptionalInt bundledSince(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + BUNDLED_SINCE + type.getName())) {
      return in == null
          ? OptionalInt.empty()
          : PluginJar.version(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      // The two then clash, and a study that uses their id is refused.
      return OptionalInt.empty();
    }
  }
}
