package dev.kofn.read;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.read.mef.OpenPsaReader;
import dev.kofn.read.table.PartsTable;
import dev.kofn.read.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that the user means, and reads each with the reader for its ending.
 *
 * @param rule the relation and k for parts tables, or null
 * @param top the top gate of Open-PSA models, or null for their only one
 * @param time the mission time, or null to leave each input its own
 * @param encoding the code page of files that are not Unicode, or null to guess it
 */
public record Inputs(
    Map.@Nullable Entry<Relation, Integer> rule,
    @Nullable String top,
    @Nullable Double time,
    @Nullable Charset encoding) {
  private static final Set<String> IN_FOLDERS = Set.of("yaml", "yml", "json", "xml");

  /** The scenarios in these files and folders, in order, with no options. */
  public static List<Scenario> read(List<Path> paths) {
    List<Scenario> scenarios = new ArrayList<>();
    new Inputs(null, null, null, null).read(paths, (scenario, table) -> scenarios.add(scenario));
    return scenarios;
  }

  /** Hands over each scenario, and whether it came from a parts table. */
  public void read(List<Path> paths, BiConsumer<Scenario, Boolean> found) {
    if (rule != null && paths.stream().noneMatch(PartsTable::isTable)) {
      throw new InputException(
          "a relation such as --at-least goes with a parts table; other files have their own");
    }
    List<Path> model = paths.stream().filter(Inputs::isOpenPsa).toList();
    if (top != null && model.isEmpty() && paths.stream().noneMatch(Files::isDirectory)) {
      throw new InputException("--top goes with an Open-PSA file");
    }
    for (int i = 0; i < paths.size(); i++) {
      Path path = paths.get(i);
      if (PartsTable.isTable(path)) {
        found.accept(table(path), true);
      } else if (!isOpenPsa(path)) {
        (Files.isDirectory(path) ? list(path) : List.of(path))
            .forEach(file -> found.accept(alone(file), false));
      } else if (i == paths.indexOf(model.get(0))) {
        found.accept(faultTree(model), false);
      }
    }
  }

  private Scenario alone(Path file) {
    if (isOpenPsa(file)) {
      return faultTree(List.of(file));
    }
    List<String> warnings = new ArrayList<>();
    String text = TextFile.read(file, encoding, warnings::add);
    return warned(ScenarioReader.read(text, file.toString(), TextFile.stem(file)), warnings);
  }

  private Scenario faultTree(List<Path> files) {
    return OpenPsaReader.read(files, top, time);
  }

  private static Scenario warned(Scenario scenario, List<String> warnings) {
    if (warnings.isEmpty()) {
      return scenario;
    }
    Scenario.Builder builder = scenario.toBuilder();
    warnings.forEach(warning -> builder.warning(Location.NONE, warning));
    return builder.build();
  }

  private Scenario table(Path file) {
    if (rule == null) {
      throw TextFile.whole(file).error("a parts table needs a relation, such as --at-least 3");
    }
    return PartsTable.read(file, rule.getKey(), rule.getValue(), encoding);
  }

  private static boolean isOpenPsa(Path file) {
    return TextFile.ending(file).equals("xml") && !Files.isDirectory(file);
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(
                  file ->
                      IN_FOLDERS.contains(TextFile.ending(file))
                          && !TextFile.stem(file).startsWith(".")
                          && !Files.isDirectory(file))
              .sorted(Comparator.comparing(Path::toString))
              .toList();
      if (files.isEmpty()) {
        throw TextFile.whole(folder).error("the folder holds no scenario files");
      }
      return files;
    } catch (IOException e) {
      throw TextFile.whole(folder).error("the folder cannot be read");
    }
  }
}
