package dev.narrows;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.narrows.engine.Engine;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Engine.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void onlyTheOuterPackagesKnowSpringOrJson() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.narrows", "dev.narrows.store..", "dev.narrows.service..", "dev.narrows.web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "jakarta..", "io.micrometer..", "io.swagger..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("..geometry..", "..grid..", "..planning..", "..planner..", "..engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("tools.jackson..", "com.fasterxml..")
        .check(PRODUCT);
  }

  @Test
  void noTwoTypesShareAName() {
    assertThat(PRODUCT)
        .filteredOn(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
        .extracting(JavaClass::getSimpleName)
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("dev.narrows.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices()
        .matching("dev.narrows.planner.(*)..")
        .should()
        .beFreeOfCycles()
        .allowEmptyShould(true)
        .check(PRODUCT);
  }
}
