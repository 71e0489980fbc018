package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.dependence.DependenceModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.TransformerFactory;
import org.junit.jupiter.api.Test;

class PackagingTest {
  private static List<String> inModuleInfo(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void theModuleExportsOnlyTheApi() throws IOException {
    assertThat(inModuleInfo("exports ([\\w.]+)"))
        .containsExactly("dev.kofn", "dev.kofn.dependence", "dev.kofn.model", "dev.kofn.result");
  }

  @Test
  void theModulePathGetsTheModelsThatTheClassPathDoes() throws IOException {
    assertThat(ServiceLoader.load(DependenceModel.class))
        .map(model -> model.getClass().getName())
        .filteredOn(name -> name.startsWith("dev.kofn.dependence.models."))
        .isNotEmpty()
        .isEqualTo(inModuleInfo("(dev\\.kofn\\.dependence\\.models\\.\\w+)"));
  }

  @Test
  void noDependencyReplacesTheXmlParsersOfTheJdk() {
    assertThat(
            List.of(
                DocumentBuilderFactory.newInstance(),
                SAXParserFactory.newInstance(),
                TransformerFactory.newInstance(),
                XMLInputFactory.newFactory(),
                XMLOutputFactory.newFactory()))
        .map(factory -> factory.getClass().getModule().getName())
        .containsOnly("java.xml");
  }
}
