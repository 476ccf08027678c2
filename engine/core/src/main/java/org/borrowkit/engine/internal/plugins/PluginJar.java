package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.borrowkit.api.Api;
import org.borrowkit.engine.PluginFault;

/** What a jar says about itself, read without loading any of its classes. */
record PluginJar(Path file, boolean declaresProviders) {
  private static final String SERVICES = "META-INF/services/";

  /** A class loader would take a damaged jar for an empty one, so each is opened here first. */
  static Optional<PluginJar> open(Path file, List<PluginFault> faults) {
    String cause;
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String needed =
          manifest == null ? null : manifest.getMainAttributes().getValue(Api.MANIFEST_ATTRIBUTE);
      if (needed == null
          || (needed.strip().matches("\\d{1,9}")
              && Integer.parseInt(needed.strip()) <= Api.version())) {
        boolean declares =
            ProviderLoader.CONTRACTS.values().stream()
                .anyMatch(type -> jar.getEntry(SERVICES + type.getName()) != null);
        return Optional.of(new PluginJar(file, declares));
      }
      cause =
          "needs API version "
              + needed
              + ", and this release has "
              + Api.version()
              + "; upgrade Borrowkit";
    } catch (IOException damaged) {
      cause = "is not a readable jar, and may be cut off: " + damaged.getMessage();
    }
    faults.add(new PluginFault(String.valueOf(file.getFileName()), cause));
    return Optional.empty();
  }

  String name() {
    return String.valueOf(file.getFileName());
  }
}
