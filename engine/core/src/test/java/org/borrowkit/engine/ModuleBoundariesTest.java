package org.borrowkit.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Arrows point one way: plugins → api ← engine. */
class ModuleBoundariesTest {
  private static final Path ROOT = Path.of(System.getProperty("borrowkit.root"));
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.borrowkit");

  @Test
  void pluginsUseTheApiAlone() {
    classes()
        .that()
        .resideInAPackage("org.borrowkit.plugins..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.borrowkit.plugins..", "org.borrowkit.api..", "java..", "org.jspecify..")
        .check(CLASSES);
    slices().matching("org.borrowkit.plugins.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void theApiKnowsNeitherTheEngineNorItsLibraries() {
    classes()
        .that()
        .resideInAPackage("org.borrowkit.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.borrowkit.api..",
            "java..",
            "org.jspecify..",
            "org.apache.commons.numbers..",
            "org.apache.commons.math3..")
        .check(CLASSES);
  }

  @Test
  void theEngineUsesNoPlugin() {
    noClasses()
        .that()
        .resideInAPackage("org.borrowkit.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.borrowkit.plugins..")
        .check(CLASSES);
  }

  @Test
  void theEngineNamesNoMethodAndNoOutcome() throws IOException {
    List<String> quotedIds;
    try (Borrowkit engine = Borrowkit.builder().build()) {
      // "power" is also the plain word, and a key of sample-size.
      quotedIds =
          engine.plugins().stream()
              .filter(
                  plugin ->
                      plugin.source().startsWith("borrowkit-") || plugin.source().equals("classes"))
              .map(PluginInfo::id)
              .filter(id -> !id.equals("power"))
              .map(id -> '"' + id + '"')
              .toList();
    }
    assertThat(quotedIds).contains("\"cdc\"", "\"binomial\"");
    try (Stream<Path> files = Files.walk(ROOT.resolve("engine/core/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
        assertThat(quotedIds).as("ids in %s", file.getFileName()).noneMatch(code::contains);
      }
    }
  }
}
