package dev.kofn.read;

import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import java.io.IOException;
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

/** Finds the files that the user means, and reads each with the reader for its ending. */
public final class Inputs {
  private static final Set<String> IN_FOLDERS = Set.of("yaml", "yml", "json");

  private Inputs() {}

  /** The scenarios in these files and folders, in order. */
  public static List<Scenario> read(List<Path> paths) {
    List<Scenario> scenarios = new ArrayList<>();
    read(paths, null, (scenario, table) -> scenarios.add(scenario));
    return scenarios;
  }

  /**
   * Reads files and folders in order.
   *
   * @param rule the relation and k for parts tables, if there is one
   * @param found takes each scenario, and whether it came from a parts table
   */
  public static void read(
      List<Path> paths,
      Map.@Nullable Entry<Relation, Integer> rule,
      BiConsumer<Scenario, Boolean> found) {
    for (Path path : paths) {
      if (isTable(path)) {
        if (rule == null) {
          throw TextFile.whole(path).error("a parts table needs a relation, such as --at-least 3");
        }
        found.accept(table(path, rule.getKey(), rule.getValue()), true);
      } else {
        (Files.isDirectory(path) ? list(path) : List.of(path))
            .forEach(file -> found.accept(ScenarioReader.read(file), false));
      }
    }
  }

  /** Whether the file's ending is that of a table. */
  public static boolean isTable(Path file) {
    return TableFile.isTable(file);
  }

  /** The scenario in which a table's parts stand in the relation to k. */
  public static Scenario table(Path file, Relation relation, int k) {
    return PartsTable.read(file, relation, k);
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
