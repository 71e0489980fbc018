package dev.kofn.cli;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under headings, by the class that declares each. */
final class OptionGroups {
  private static final List<String> RELATIONS =
      List.of(
          "--at-least", "--more-than", "--exactly", "--at-most", "--fewer-than", "--fails-when");
  private static final List<String> FIGURES =
      List.of(
          "--of",
          "--reliability",
          "--unreliability",
          "--availability",
          "--unavailability",
          "--mttf",
          "--failure-rate",
          "--mttr",
          "--test-interval");
  private static final Set<String> ABOUT_ANY_INPUT =
      Set.of("--top", "--time", "--beta", "--measure", "--encoding");

  private OptionGroups() {}

  private enum Heading {
    OWN("Options"),
    QUESTION("What is asked of the input"),
    RELATION("When the system works, for a parts table or with no file"),
    PARTS("The parts, with no file"),
    SIMULATION("Simulation"),
    LONG_RUNS("Long runs"),
    OUTPUT("Output"),
    HELP("Help");

    private final String text;

    Heading(String text) {
      this.text = text;
    }
  }

  /** The option list of a command's help. */
  static String render(Help help) {
    Map<Heading, List<OptionSpec>> groups = new EnumMap<>(Heading.class);
    for (OptionSpec option : help.commandSpec().options()) {
      groups.computeIfAbsent(heading(option), unseen -> new ArrayList<>()).add(option);
    }
    // Options that are methods come from reflection in no fixed order.
    List<String> order = Stream.concat(RELATIONS.stream(), FIGURES.stream()).toList();
    groups
        .values()
        .forEach(
            options ->
                options.sort(Comparator.comparingInt(option -> order.indexOf(option.names()[0]))));
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) ->
            text.append(help.createHeading("%n" + heading.text + ":%n"))
                .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }

  private static Heading heading(OptionSpec option) {
    if (option.usageHelp() || option.versionHelp()) {
      return Heading.HELP;
    }
    Class<?> owner = ((Member) option.userObject()).getDeclaringClass();
    if (owner == InputOptions.class) {
      return RELATIONS.contains(option.longestName())
          ? Heading.RELATION
          : ABOUT_ANY_INPUT.contains(option.longestName()) ? Heading.QUESTION : Heading.PARTS;
    }
    return Map.<Class<?>, Heading>of(
            SimulationOptions.class,
            Heading.SIMULATION,
            ChanceOptions.class,
            Heading.SIMULATION,
            SimulatingCommand.class,
            Heading.LONG_RUNS,
            ShowOptions.class,
            Heading.OUTPUT,
            TitleOption.class,
            Heading.OUTPUT,
            FormOption.class,
            Heading.OUTPUT,
            Output.class,
            Heading.OUTPUT)
        .getOrDefault(owner, Heading.OWN);
  }
}
