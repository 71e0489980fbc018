package dev.kofn.cli;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Figures;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeAmount;
import dev.kofn.read.Inputs;
import dev.kofn.read.text.BareAmounts;
import dev.kofn.read.text.TextFile;
import dev.kofn.structure.BetaShorthand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which scenarios are meant. */
final class InputOptions {
  private static final String PART = "part";

  @Parameters(
      paramLabel = "INPUT",
      description = "Scenario files, folders of them, Open-PSA files, or parts tables.")
  private List<Path> paths = new ArrayList<>();

  private final Map<Relation, Integer> relations = new TreeMap<>();
  private final List<Figures> behaviours = new ArrayList<>();
  private final BareAmounts bare = new BareAmounts();

  @Option(names = "--of", paramLabel = "N", description = "With no file: the number of parts.")
  private @Nullable Integer copies;

  @Option(names = "--top", paramLabel = "GATE", description = "The top gate of an Open-PSA model.")
  private @Nullable String top;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--time",
      paramLabel = "T",
      description = "The mission's length, such as 500 or 5y; for Open-PSA, 8760 h by default.")
  private @Nullable TimeAmount time;

  @Option(
      names = "--beta",
      paramLabel = "P",
      description = "Adds a contrast with this beta factor.")
  private @Nullable Probability beta;

  @Option(
      names = "--measure",
      paramLabel = "MEASURE",
      description = "reliability, availability or average_availability.")
  private @Nullable Measure measure;

  @Option(names = "--at-least", paramLabel = "K", description = "Works when K or more parts work.")
  void atLeast(int k) {
    relations.put(Relation.AT_LEAST, k);
  }

  @Option(names = "--more-than", paramLabel = "K", description = "Works when more than K work.")
  void moreThan(int k) {
    relations.put(Relation.MORE_THAN, k);
  }

  @Option(names = "--exactly", paramLabel = "K", description = "Works when exactly K work.")
  void exactly(int k) {
    relations.put(Relation.EXACTLY, k);
  }

  @Option(names = "--at-most", paramLabel = "K", description = "Works when K or fewer work.")
  void atMost(int k) {
    relations.put(Relation.AT_MOST, k);
  }

  @Option(names = "--fewer-than", paramLabel = "K", description = "Works when fewer than K work.")
  void fewerThan(int k) {
    relations.put(Relation.FEWER_THAN, k);
  }

  @Option(
      names = "--fails-when",
      paramLabel = "J",
      description = "Fails when J or more parts fail.")
  void failsWhen(int j) {
    relations.put(Relation.FAILS_WHEN, j);
  }

  @Option(
      names = "--reliability",
      paramLabel = "P",
      description = "With no file: the probability that a part works.")
  void reliability(String chance) {
    behaviours.add(Figures.of("reliability", chance));
  }

  @Option(
      names = "--unreliability",
      paramLabel = "Q",
      description = "Or the probability that it fails.")
  void unreliability(String chance) {
    behaviours.add(Figures.of("unreliability", chance));
  }

  @Option(
      names = "--availability",
      paramLabel = "P",
      description = "Or the probability that it is up.")
  void availability(String chance) {
    behaviours.add(Figures.of("availability", chance));
  }

  @Option(
      names = "--unavailability",
      paramLabel = "Q",
      description = "Or the probability that it is down.")
  void unavailability(String chance) {
    behaviours.add(Figures.of("unavailability", chance));
  }

  @Option(
      names = {"--mttf", "--mtbf"},
      paramLabel = "T",
      description = "Or its mean life, such as 1000 or 10y.")
  void mttf(TimeAmount mean) {
    behaviours.add(Figures.of("mttf", mean.toString()));
    bare.note("mttf", mean.toString(), Location.NONE);
  }

  @Option(
      names = "--failure-rate",
      paramLabel = "RATE",
      description = "Or its rate, such as 1e-6/h, 0.4%%/year or '100 FIT'.")
  void failureRate(String rate) {
    behaviours.add(Figures.of("failure_rate", rate));
    bare.note("failure_rate", rate, Location.NONE);
  }

  @Option(names = "--mttr", paramLabel = "T", description = "With a life: its mean time to repair.")
  private @Nullable TimeAmount mttr;

  @Option(
      names = "--test-interval",
      paramLabel = "T",
      description = "With a life: failures stay hidden until a proof test, this often.")
  private @Nullable TimeAmount testInterval;

  boolean isEmpty() {
    return paths.isEmpty() && relations.isEmpty();
  }

  Scenario[] scenarios() {
    return scenarios(List.of());
  }

  /** The scenarios, each with what it needs for these quantities to be varied. */
  Scenario[] scenarios(List<String> varied) {
    if (relations.size() > 1) {
      throw new InputException(
          "give only one of --at-least, --more-than, --exactly, --at-most, --fewer-than and"
              + " --fails-when");
    }
    List<Scenario> scenarios = new ArrayList<>();
    if (paths.isEmpty()) {
      scenarios.add(adjusted(fromOptions(), false, varied));
    } else if (copies != null || !upkeep().isEmpty() || !behaviours.isEmpty()) {
      throw new InputException(
          "--of, --reliability and their like describe a scenario with no file; give those or a"
              + " file, not both");
    } else {
      new Inputs(
              relations.entrySet().stream().findAny().orElse(null),
              top,
              time == null ? null : time.in(DurationUnit.HOURS).doubleValue(),
              TextFile.encoding(encoding))
          .read(paths, (scenario, table) -> scenarios.add(adjusted(scenario, table, varied)));
    }
    return scenarios.toArray(Scenario[]::new);
  }

  private Scenario adjusted(Scenario given, boolean table, List<String> varied) {
    Scenario timed = time == null || !dependsOnTime(given) ? given : timed(given, time);
    Scenario scenario =
        measure != null
            ? timed.toBuilder().measure(measure).build()
            : table || paths.isEmpty() ? warnedOfTests(timed) : timed;
    if (time != null && scenario.time().isPresent()) {
      bare.note("time", time.toString(), Location.NONE);
    }
    upkeep().forEach((key, text) -> bare.note(key, text, Location.NONE));
    BetaShorthand shorthand = new BetaShorthand(bare.flagged(scenario), table);
    return beta == null ? shorthand.readyFor(varied) : shorthand.with(beta, varied);
  }

  /**
   * Neither a table nor the options state a measure, and who has proof tests mostly wants PFDavg.
   */
  private static Scenario warnedOfTests(Scenario scenario) {
    boolean tested =
        scenario.parts().values().stream()
            .anyMatch(
                part -> part.behaviour().life().flatMap(Behaviour.WithLife::proofTest).isPresent());
    return tested
        ? scenario.toBuilder()
            .warning(
                new Location(scenario.location().file(), 0),
                "parts are proof-tested, but the measure is reliability, so the result is no"
                    + " PFDavg; choose with --measure average_availability or --measure"
                    + " reliability")
            .build()
        : scenario;
  }

  private static boolean dependsOnTime(Scenario scenario) {
    return scenario.time().isPresent() || scenario.dependsOnTime();
  }

  private Scenario timed(Scenario given, TimeAmount length) {
    Scenario.Builder timed = given.toBuilder().time(length.toString());
    boolean hasBareLives =
        given.timeUnit().isEmpty()
            && given.parts().values().stream()
                .anyMatch(part -> part.behaviour().life().isPresent());
    if (hasBareLives && !paths.isEmpty()) {
      length
          .unit()
          .ifPresent(
              unit ->
                  timed.warning(
                      new Location(given.location().file(), 0),
                      "the file names no unit, so its lives and rates are taken in "
                          + unit.plural()
                          + ", as --time is"));
    }
    return timed.build();
  }

  /** The keys of a part that say how it is repaired and tested. */
  private Map<String, String> upkeep() {
    Map<String, String> keys = new TreeMap<>();
    Optional.ofNullable(mttr).ifPresent(mean -> keys.put("mttr", mean.toString()));
    Optional.ofNullable(testInterval)
        .ifPresent(interval -> keys.put("test_interval", interval.toString()));
    return keys;
  }

  private Scenario fromOptions() {
    if (relations.isEmpty() || copies == null || behaviours.size() != 1) {
      throw new InputException(
          "name a scenario file, or give one relation, --of and one probability, as in --at-least 6"
              + " --of 8 --reliability 0.8");
    }
    Map.Entry<Relation, Integer> rule = relations.entrySet().iterator().next();

    // The name keys the streams and leaves the probability out, so that a sweep can vary that.
    String name =
        rule.getKey().toString().replace('_', ' ') + " " + rule.getValue() + " of " + copies;
    return Scenario.named(name)
        .part(
            PART,
            upkeep().entrySet().stream()
                .map(key -> Figures.of(key.getKey(), key.getValue()))
                .reduce(behaviours.get(0), Figures::and))
        .system(Block.vote(rule.getKey(), rule.getValue(), Block.copies(copies, PART)))
        .build();
  }
}
