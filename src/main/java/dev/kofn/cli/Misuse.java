package dev.kofn.cli;

import dev.kofn.report.words.Verdicts;
import dev.kofn.support.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells a user whose command line makes no sense what was probably meant. */
final class Misuse {
  private Misuse() {}

  /** The arguments, with {@code help} and {@code version} turned into their options. */
  static List<String> understood(List<String> typed) {
    if (typed.equals(List.of("version"))) {
      return List.of("--version");
    }
    if (!typed.isEmpty() && typed.get(0).equals("help")) {
      return typed.size() == 1 || typed.get(1).equals("help")
          ? List.of("--help")
          : List.of(typed.get(1), "--help");
    }
    return typed.size() == 2 && typed.get(1).equals("help") && !exists("help")
        ? List.of(typed.get(0), "--help")
        : typed;
  }

  /** What is wrong with arguments that do not start with a command; empty if they do. */
  static Optional<String> ofCommand(List<String> typed) {
    if (typed.isEmpty()) {
      return Optional.of("name a command, as in: kofn run FILE");
    }
    String first = typed.get(0);
    if (Main.names().contains(first) || first.matches("--help|--version|-[hV]+")) {
      return Optional.empty();
    }
    List<String> rest = new ArrayList<>(typed);
    String command = typed.stream().filter(Main.names()::contains).findFirst().orElse("run");
    boolean misplaced = rest.remove(command);
    if (misplaced || first.startsWith("-") || first.matches(".*[./\\\\].*") || exists(first)) {
      String meant = !misplaced && first.endsWith("results.json") ? "report" : command;
      return Optional.of(
          "a command comes first; did you mean: kofn " + meant + " " + String.join(" ", rest));
    }
    return Optional.of(
        Spelling.quote(first) + " is not a command" + Spelling.hint(first, Main.names()));
  }

  /** What is wrong with the arguments of a command. */
  static String of(ParameterException problem) {
    if (!(problem instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(problem.getMessage());
    }
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    String word = unmatched.getUnmatched().get(0);
    if (!word.startsWith("-")) {
      return Spelling.quote(word) + " is one argument too many for " + command.name();
    }
    String option = word.split("=", 2)[0];
    List<String> owners =
        Main.commandLine(List.of()).getSubcommands().entrySet().stream()
            .filter(other -> other.getValue().getCommandSpec().optionsMap().containsKey(option))
            .map(Map.Entry::getKey)
            .toList();
    return command.name()
        + " has no option "
        + Spelling.quote(option)
        + (owners.isEmpty()
            ? Spelling.hint(option, command.optionsMap().keySet())
            : "; it belongs to " + Verdicts.listed(owners));
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException notAFile) {
      return false;
    }
  }
}
