package dev.kofn.read;

import dev.kofn.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the files that the user means, and reads each with the reader for its ending. */
public final class Inputs {
  private static final Set<String> IN_FOLDERS = Set.of("yaml", "yml", "json");

  private Inputs() {}

  /** The scenarios in these files and folders, in order. */
  public static List<Scenario> read(List<Path> paths) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? list(path) : List.of(path)) {
        scenarios.add(ScenarioReader.read(file));
      }
    }
    return scenarios;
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
