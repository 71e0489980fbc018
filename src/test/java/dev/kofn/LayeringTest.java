package dev.kofn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.kofn");

  @Test
  void theSimulatorBorrowsNothingFromTheExactSide() {
    noClasses()
        .that()
        .resideInAPackage("..simulate..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.kofn\\.(exact|dependence\\.models|dependence\\.JointLaw).*")
        .check(SOURCE);
  }

  @Test
  void theExactEngineBorrowsNothingFromTheSimulator() {
    noClasses()
        .that()
        .resideInAPackage("..exact..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.kofn\\.(simulate|dependence\\.models|dependence\\.Mechanism).*|.*\\.rng\\..*")
        .check(SOURCE);
  }

  @Test
  void theModelDoesNoInputOrOutputAndDrawsNothing() {
    noClasses()
        .that()
        .resideInAPackage("dev.kofn.model")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "..rng..")
        .check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(SOURCE);
  }
}
