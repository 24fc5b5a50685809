package dev.narrows;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.narrows.engine.Engine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Component;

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
  void everyBeanIsListedBecauseNothingIsScanned() {
    List<String> listed =
        PRODUCT.stream()
            .filter(type -> type.isAnnotatedWith(Import.class))
            .flatMap(type -> Stream.of(type.getAnnotationOfType(Import.class).value()))
            .map(Class::getName)
            .toList();
    assertThat(PRODUCT)
        .filteredOn(type -> type.isTopLevelClass() && type.isMetaAnnotatedWith(Component.class))
        .extracting(JavaClass::getName)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(listed.stream(), Stream.of(NarrowsApplication.class.getName())).toList());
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
