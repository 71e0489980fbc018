package dev.kofn.read;

import static dev.kofn.Fixtures.kofn;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.InputException;
import dev.kofn.model.OneMeans;
import dev.kofn.model.Relation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostileInputTest {
  private static final List<String> TOKENS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "NaN",
          "99999999999",
          "0,5",
          "%",
          "/",
          "\n",
          " ",
          "\t",
          ":",
          ",",
          ";",
          "\"",
          "'",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "&a ",
          "*a",
          "!!",
          "#",
          " x ",
          "\\",
          "泵",
          "\0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scenarios/gyros.yaml | exact
          scenarios/bridge.yaml | exact
          scenarios/standby-generator.yaml | exact
          scenarios/pumps.yaml | exact
          scenarios/cooling-tree.xml | exact
          scenarios/tables/displays.txt | exact --at-least 2
          src/test/resources/items.xlsx | exact --at-least 2
          scenarios/tables/missions.csv | fit
          """)
  @Timeout(120)
  void anyMutationGivesAResultOrALocatedError(String sample, String command) throws IOException {
    byte[] original = Files.readAllBytes(Path.of(sample));
    Path file = folder.resolve(Path.of(sample).getFileName());
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      Files.write(
          file, mutated(random.nextBoolean() ? original : mutated(original, random), random));
      try {
        assertThat(read(file, command)).isNotNull();
      } catch (InputException refusal) {
        assertThat(refusal.location().file()).as(refusal.getMessage()).isEqualTo(file.toString());
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static Object read(Path file, String command) {
    if (command.equals("fit")) {
      return Kofn.loadObservations(file, OneMeans.FAILED);
    }
    return Kofn.create()
        .exact(
            command.equals("exact") ? Kofn.load(file) : Kofn.loadTable(file, Relation.AT_LEAST, 2));
  }

  private static byte[] mutated(byte[] bytes, Random random) {
    int from = random.nextInt(bytes.length + 1);
    int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
    int copied = random.nextInt(bytes.length + 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    out.writeBytes(
        switch (random.nextInt(4)) {
          case 0 -> new byte[] {(byte) random.nextInt()};
          case 1 ->
              Arrays.copyOfRange(
                  bytes, copied, Math.min(bytes.length, copied + random.nextInt(40)));
          default -> TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8);
        });
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }

  static Stream<Arguments> bombs() {
    String aliases =
        IntStream.range(1, 30)
            .mapToObj(i -> "  b%d: &b%d {all_of: [*b%d, *b%3$d, *b%3$d]}\n".formatted(i, i, i - 1))
            .collect(joining());
    String doubling =
        IntStream.range(1, 60)
            .mapToObj(i -> "  b%d: {all_of: [1 x b%d, 1 x b%2$d]}\n".formatted(i, i - 1))
            .collect(joining());
    return Stream.of(
        Arguments.of(
            "a.yaml",
            "parts: {x: 0.9}\nblocks:\n  b0: &b0 x\n" + aliases + "system: b29",
            "aliases expand"),
        Arguments.of(
            "a.yaml", "parts: {b0: 0.9}\nblocks:\n" + doubling + "system: b59", "copies multiply"),
        Arguments.of("a.yaml", "system: " + "{not: ".repeat(100_000), "nests deeper"),
        Arguments.of("a.xml", "<opsa-mef>" + "<not>".repeat(100_000), "nest deeper"),
        Arguments.of(
            "a.xml",
            "<!DOCTYPE opsa-mef [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><opsa-mef name='&b;'/>",
            "entities"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("bombs")
  void whatIsPastTheLimitsIsRefusedInASmallHeap(String name, String text, String cause)
      throws IOException, InterruptedException {
    Fixtures.write(folder, name, text);
    Fixtures.Run run = Fixtures.launch(folder, Map.of(), Fixtures.java("-Xmx256m", "exact", name));
    assertThat(run.err()).contains(name + ":", cause);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aZipBombIsRefused() throws IOException {
    Path file = folder.resolve("bomb.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[50 << 20]);
    }
    assertThat(kofn("exact --at-least 1", file).err()).contains("unpacks to more than the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void aScenarioReadsTheSameHoweverItWasSaved(String charset) throws IOException {
    String clean = "name: Düse\nparts:\n  Düse: 0.8\nsystem: {at_least: 6, of: 8 x Düse}\n";
    String saved =
        (charset.equals("UTF-8") ? "\uFEFF" : "")
            + "Name: Düse \r\n"
            + "PARTS:\r\n"
            + "  Düse:\u00A080,0 %\t\r\n\r\n"
            + "System: {At Least: 6, of: 8×Düse}\r\n";
    assertThat(
            Kofn.load(
                    Files.write(folder.resolve("a.yaml"), saved.getBytes(Charset.forName(charset))))
                .toText())
        .isEqualTo(Kofn.parse(clean).toText().replace("0.8", "80.0 %"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ar"})
  void theOutputDoesNotDependOnTheLocale(String language) throws IOException, InterruptedException {
    String[] arguments = {
      "run",
      Path.of("scenarios/gyros.yaml").toAbsolutePath().toString(),
      "--trials",
      "1e5",
      "--show",
      "IMPORTANCE",
      "--out",
      folder.toString()
    };
    assertThat(
            Fixtures.launch(
                    folder, Map.of(), Fixtures.java("-Duser.language=" + language, arguments))
                .out())
        .isEqualTo(kofn("run", (Object[]) Arrays.copyOfRange(arguments, 1, arguments.length)).out())
        .contains("Birnbaum");
  }
}
