package dev.kofn.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.Working;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is written is what the mapper that reads it would have written. */
class FieldsTest {
  private static final ObjectMapper JACKSON =
      StoredResults.MAPPER.copy().enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING);

  static Stream<Named<Object>> documents() {
    Scenario helicopters = Kofn.load(Path.of("scenarios/helicopters.yaml"));
    Scenario[] others =
        Stream.of("bridge", "safety-function", "gyros")
            .map(name -> Kofn.load(Path.of("scenarios", name + ".yaml")))
            .toArray(Scenario[]::new);
    Scenario withTarget = Kofn.parse(Fixtures.HELICOPTERS + "target: 0.9\nclaim: 0.2936\n");
    return Stream.of(
        Named.of("workings", few().show(Working.values()).trace(2).title("T").run(helicopters)),
        Named.of("other systems", few().run(others)),
        Named.of("a sweep", few().sweep(List.of("x.reliability=0.7:0.9:3"), withTarget)),
        Named.of("a solution", few().solve("x.reliability", withTarget)),
        Named.of("stress", few().stress(withTarget)),
        Named.of("coverage", few().coverage(3, withTarget)),
        Named.of("underflow", few().exact(Kofn.parse(Fixtures.kOfN(1, 2000, "0.5")))),
        Named.of("coefficients", Kofn.coefficients(4)),
        Named.of("a fit", StoredResults.read(Path.of("src/test/resources/format-1-fit.json"))));
  }

  private static Kofn few() {
    return Kofn.create().trials(1000);
  }

  @ParameterizedTest
  @MethodSource("documents")
  void theFieldsAndTheirOrderAreJacksons(Object document) throws IOException {
    StringWriter written = new StringWriter();
    Json.write(document, written);
    assertThat(JACKSON.readTree(written.toString()).toPrettyString())
        .isEqualTo(JACKSON.readTree(JACKSON.writeValueAsString(document)).toPrettyString());
  }

  @Test
  void resultsUseNoAnnotationThatTheWriterIgnores() {
    assertThat(
            new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages("dev.kofn.result")
                    .stream()
                    .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                    .map(dependency -> dependency.getTargetClass())
                    .filter(JavaClass::isAnnotation)
                    .filter(type -> type.getPackageName().startsWith("com.fasterxml"))
                    .map(JavaClass::getSimpleName))
        .containsOnly("JsonFormat", "JsonInclude", "JsonProperty", "JsonUnwrapped");
  }
}
