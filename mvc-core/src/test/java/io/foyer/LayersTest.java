package io.foyer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A package uses only its own row and those below, without cycles. */
class LayersTest {
  /** Packages under {@code io.foyer}, each with its sub-packages; the first is the root itself. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of(""),
          List.of("config"),
          List.of("handler"),
          List.of("routing", "cors", "path", "view", "i18n", "resource", "filter", "async"),
          List.of("dispatch"),
          List.of("context", "intake", "multipart", "error"),
          List.of("bind", "validation"),
          List.of("beans"),
          List.of("convert", "message"),
          List.of("annotation", "http"),
          List.of("io", "core", "util"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.foyer");

  private static int rowOf(JavaClass type) {
    String name =
        (type.getPackageName() + ".").substring("io.foyer.".length()).replaceAll("\\..*", "");
    for (int row = 0; row < ROWS.size(); row++) {
      if (ROWS.get(row).contains(name)) {
        return row;
      }
    }
    throw new AssertionError("Give the package of " + type.getName() + " a row.");
  }

  @Test
  void noPackageUsesARowAboveItsOwn() {
    List<String> upward =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("io.foyer"))
            .filter(use -> rowOf(use.getTargetClass()) < rowOf(use.getOriginClass()))
            .map(Dependency::getDescription)
            .toList();
    assertThat(upward).isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.foyer.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("io.foyer.handler.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void bindingAndTheContainerKnowNothingOfServlets() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.foyer.bind..",
            "io.foyer.validation..",
            "io.foyer.convert..",
            "io.foyer.message..",
            "io.foyer.beans..",
            "io.foyer.http..",
            "io.foyer.core..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta.servlet..")
        .check(CLASSES);
  }

  @Test
  void theContainerKnowsNothingOfHttp() {
    noClasses()
        .that()
        .resideInAPackage("io.foyer.beans..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.foyer.http..")
        .check(CLASSES);
  }
}
