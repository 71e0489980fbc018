package dev.kofn.report;

import static java.util.stream.Collectors.joining;

import dev.kofn.result.Fit;
import dev.kofn.result.Options;
import dev.kofn.result.Results;
import dev.kofn.result.Stress;
import dev.kofn.result.Working;
import dev.kofn.support.Decimals;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The command that gives the same report again. */
final class CommandText {
  private CommandText() {}

  static String of(Fit fit) {
    return "kofn fit TABLE --seed "
        + fit.seed()
        + " --confidence "
        + Decimals.plain(fit.confidence())
        + Optional.ofNullable(fit.title()).map(title -> " --title " + shellWord(title)).orElse("");
  }

  static String of(Results all) {
    Options options = all.options();
    StringJoiner command = new StringJoiner(" ").add("kofn").add(all.command()).add("FILE...");
    options.vary().forEach(range -> command.add("--vary " + shellWord(range)));
    Optional.ofNullable(all.first().solution())
        .ifPresent(solution -> command.add("--for " + shellWord(solution.quantity())));
    Optional.ofNullable(all.first().coverage())
        .ifPresent(coverage -> command.add("--replicates " + coverage.replicates()));
    Stress stress = all.first().stress();
    if (stress != null) {
      command
          .add("--correlation " + Decimals.plain(stress.correlation()))
          .add("--seed " + all.seed())
          .add("--trials " + options.trials());
      if (!stress.named().isEmpty()) {
        command.add("--parts " + shellWord(String.join(",", stress.named())));
      }
    }
    if (!Set.of("exact", "solve", "stress").contains(all.command())) {
      command
          .add("--seed " + all.seed())
          .add("--trials " + options.trials())
          .add("--confidence " + Decimals.plain(all.confidence()))
          .add("--interval " + options.interval())
          .add("--method " + options.method())
          .add("--engine " + options.engine());
    }
    Optional.ofNullable(options.precision())
        .ifPresent(precision -> command.add("--precision " + Decimals.plain(precision)));
    Optional.ofNullable(options.form()).ifPresent(form -> command.add("--as " + form));
    Optional.ofNullable(options.title())
        .ifPresent(title -> command.add("--title " + shellWord(title)));
    if (options.trace() > 0) {
      command.add("--trace " + options.trace());
    }
    Optional.ofNullable(options.states()).ifPresent(states -> command.add("--states " + states));
    Optional.ofNullable(options.cutsets()).ifPresent(most -> command.add("--cutsets " + most));
    if (!options.show().isEmpty()) {
      command.add("--show " + options.show().stream().map(Working::toString).collect(joining(",")));
    }
    return options.exact() ? command.toString() : command + " --no-exact";
  }

  private static String shellWord(String text) {
    return text.matches("[\\w.,:=%/+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
