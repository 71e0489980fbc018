package dev.kofn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Repair;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  void nothingOutsideDependenceKnowsAModelsClass() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..dependence..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..dependence.models..")
        .check(SOURCE);
  }

  @Test
  void onlyTheShorthandAndTheOpenPsaMappingNameAModel() {
    Pattern named =
        Pattern.compile(
            ServiceLoader.load(DependenceModel.class).stream()
                .map(model -> model.get().name())
                .collect(joining("|", "\"(", ")\"")));
    classes()
        .that()
        .resideOutsideOfPackage("..dependence..")
        .and()
        .areTopLevelClasses()
        .and()
        .haveNameNotMatching(".*\\.(BetaShorthand|mef\\.CommonCause)")
        .should(
            new ArchCondition<>("name no model") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                named
                    .matcher(sourceOf(type))
                    .results()
                    .forEach(
                        name ->
                            events.add(
                                SimpleConditionEvent.violated(
                                    type, type.getName() + " names " + name.group())));
              }
            })
        .check(SOURCE);
  }

  /** ArchUnit does not see string constants. */
  private static String sourceOf(JavaClass type) {
    try {
      return Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A test of one kind would take any new kind for another, where a match fails to compile. */
  @Test
  void nothingAsksWhetherAPartOrALifeIsOfOneKind() {
    assertThat(SOURCE.stream().flatMap(type -> type.getInstanceofChecks().stream()))
        .isNotEmpty()
        .noneMatch(
            check ->
                Stream.of(Behaviour.class, Lifetime.class, Repair.class)
                    .anyMatch(check.getRawType()::isAssignableTo));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(SOURCE);
  }
}
