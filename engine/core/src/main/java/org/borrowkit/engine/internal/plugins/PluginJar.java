package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.borrowkit.api.Api;
import org.borrowkit.engine.PluginFault;

/** What a jar says about itself, read without loading any of its classes. */
record PluginJar(Path file, boolean declaresProviders) {
  /** The API version of a jar that states none. */
  static final int FIRST_API = 1;

  private static final String SERVICES = "META-INF/services/";

  /** A class loader would take a damaged jar for an empty one, so each is opened here first. */
  static Optional<PluginJar> open(Path file, List<PluginFault> faults) {
    String cause;
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      String needed = statedVersion(jar);
      if (version(needed).orElse(Integer.MAX_VALUE) <= Api.version()) {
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

  /** Returns the API version that a jar, or a folder of classes, was built for. */
  static int apiVersion(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      return version(statedVersion(jar)).orElse(FIRST_API);
    } catch (IOException notAJar) {
      return FIRST_API;
    }
  }

  static OptionalInt version(String text) {
    return text.strip().matches("\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(text.strip()))
        : OptionalInt.empty();
  }

  private static String statedVersion(JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    String stated =
        manifest == null ? null : manifest.getMainAttributes().getValue(Api.MANIFEST_ATTRIBUTE);
    return stated == null ? String.valueOf(FIRST_API) : stated;
  }

  String name() {
    return String.valueOf(file.getFileName());
  }
}
