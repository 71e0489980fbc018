package dev.kofn.explore;

import com.github.marschall.memoryfilesystem.MemoryFileSystemBuilder;
import dev.kofn.Kofn;
import dev.kofn.model.Block;
import dev.kofn.model.Figures;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.read.Passage;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Letters;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A scenario with which to start.
 *
 * @param notes what its reader said of a file that the text no longer shows, such as its columns
 */
record Opening(String name, String text, List<String> notes) {
  /** The folder lies beside the launcher, at most so far above kofn's classes. */
  private static final int MOST_FOLDERS_UP = 3;

  /** The scenario with its file's own text, or written out if that does not say the same. */
  static Opening of(Scenario scenario) {
    String plain = scenario.toText();
    if (plain.length() > Request.LONGEST_TEXT) {
      throw new Location(scenario.location().file(), 0)
          .error("the scenario is too large to explore; use 'kofn run'");
    }
    return ownText(scenario)
        .map(text -> new Opening(scenario.name(), text, List.of()))
        .orElseGet(
            () ->
                new Opening(
                    scenario.name(),
                    plain,
                    Stream.concat(scenario.sourceNotes().stream(), scenario.warnings().stream())
                        .toList()));
  }

  private static Optional<String> ownText(Scenario scenario) {
    String file = scenario.location().file();
    if (!file.matches("(?is).*\\.(ya?ml|json)")) {
      return Optional.empty();
    }
    try {
      String text = TextFile.read(Path.of(file), null, warning -> {});
      String plain = scenario.toText();
      // A file with no name is named after itself, and the name keys the random streams.
      String named =
          Passage.of(text).get("name").isPresent()
              ? text
              : plain.substring(0, plain.indexOf('\n') + 1) + text;
      return Optional.of(named)
          .filter(own -> own.length() <= Request.LONGEST_TEXT)
          .filter(own -> Kofn.parse(own).toText().equals(plain));
    } catch (InputException notTheSame) {
      return Optional.empty();
    }
  }

  /** The scenarios that come with kofn, the helicopters first. One that is broken is left out. */
  static List<Opening> shipped() throws IOException {
    Path folder = shippedFolder().orElse(null);
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Set.of("yaml", "xml").contains(TextFile.ending(file)))
          .sorted(
              Comparator.comparing((Path file) -> !file.endsWith("helicopters.yaml"))
                  .thenComparing(Comparator.naturalOrder()))
          .flatMap(Opening::ifValid)
          .toList();
    }
  }

  private static Stream<Opening> ifValid(Path file) {
    try {
      return Stream.of(of(Kofn.load(file)));
    } catch (InputException broken) {
      return Stream.empty();
    }
  }

  private static Optional<Path> shippedFolder() throws IOException {
    try {
      Path classes =
          Path.of(Kofn.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Stream.iterate(classes.getParent(), Objects::nonNull, Path::getParent)
          .limit(MOST_FOLDERS_UP)
          .filter(home -> Files.isRegularFile(home.resolve("kofn")))
          .map(home -> home.resolve("scenarios"))
          .filter(Files::isDirectory)
          .findFirst();
    } catch (URISyntaxException e) {
      throw new IOException("the shipped scenarios cannot be found", e);
    }
  }

  /** A system that needs k of n alike parts. */
  static Opening ofAlike(int k, int n, String reliability) {
    return of(
        Scenario.named("My system")
            .part("part", Figures.of("reliability", reliability))
            .system(Block.atLeast(k, Block.copies(n, "part")))
            .build());
  }

  /**
   * A system that needs k of the parts in a pasted table. The table lies in a file system in
   * memory, so that it is read just as the command line would read it.
   *
   * @param time the mission's length; blank if the parts have no lives
   */
  static Opening ofTable(int k, String table, String time) throws IOException {
    try (FileSystem memory = MemoryFileSystemBuilder.newEmpty().build()) {
      Path file = Files.writeString(memory.getPath("My parts.txt"), Letters.wellFormed(table));
      Scenario parts = Kofn.loadTable(file, Relation.AT_LEAST, k);
      Opening opening = of(time.isBlank() ? parts : parts.toBuilder().time(time).build());
      Draft.of(opening.text);
      return opening;
    }
  }
}
