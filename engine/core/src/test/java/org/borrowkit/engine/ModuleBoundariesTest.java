package org.borrowkit.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Arrows point one way: plugins → api ← engine. */
class ModuleBoundariesTest {
  private static final Path ROOT = Path.of(System.getProperty("borrowkit.root"));
  private static final String SHARED = "org.borrowkit.engine.internal.shared";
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
  void noModuleReachesIntoAnothersInternals() throws IOException {
    List<String> trespasses = new ArrayList<>();
    for (SourceFile file : SourceFile.allUnder(ROOT)) {
      file.importedPackages().stream()
          .filter(imported -> imported.contains(".internal") && !imported.equals(SHARED))
          .filter(
              imported ->
                  !SourceFile.moduleOf(imported).equals(SourceFile.moduleOf(file.packageName())))
          .forEach(imported -> trespasses.add(file.name() + " imports " + imported));
    }
    assertThat(trespasses).isEmpty();
  }

  /**
   * A module's public package has both its entry points and its values, so it is on no one floor.
   */
  @Test
  void internalPackagesFormFloors() throws IOException {
    MutableGraph<String> imports = GraphBuilder.directed().build();
    for (SourceFile file : SourceFile.allUnder(ROOT)) {
      file.importedPackages().stream()
          .filter(
              imported -> imported.contains(".internal") && !imported.equals(file.packageName()))
          .forEach(imported -> imports.putEdge(file.packageName(), imported));
    }
    assertThat(imports.nodes()).contains(SHARED);
    assertThat(imports.edges())
        .as("imports that lie on a cycle")
        .noneMatch(edge -> Graphs.reachableNodes(imports, edge.target()).contains(edge.source()));
  }

  @Test
  void theValuesOfThePublicPackageKnowNoInternals() {
    noClasses()
        .that()
        .resideInAPackage("org.borrowkit.engine")
        .and()
        .haveNameNotMatching(".*\\.(Borrowkit|Study|Sweep)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal..")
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
