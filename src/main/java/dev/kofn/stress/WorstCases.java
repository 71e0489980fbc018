package dev.kofn.stress;

import dev.kofn.dependence.entries.Entries;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Dependence;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Progress;
import dev.kofn.result.Simulated;
import dev.kofn.result.Stress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.SampledStates;
import dev.kofn.simulate.Tally;
import dev.kofn.stress.bounds.FailureRange;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.study.Comparison;
import dev.kofn.study.Finding;
import dev.kofn.study.estimate.CaseKey;
import dev.kofn.study.estimate.DirectEvidence;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Decimals;
import java.util.List;

/** Tells the law under which a system fails most, and for a block of alike parts simulates it. */
record WorstCases(Settings settings, Case subject, CaseKey key) {
  /** Trials times parts. So many take a few tenths of a second. */
  private static final long MOST_DRAWS = 300_000_000;

  /** The entry lists a probability for every count, and a longer one is of no use to anybody. */
  private static final int MOST_MEMBERS = 10_000;

  private static final String NAME = "worst case";

  /** The law, which lacks only its verdict. */
  Finding.Row<Stress.WorstCase> of(FailureRange range, boolean alikeBlock) {
    String words = words(range);
    int members = subject.layout().leaves().length;
    if (!alikeBlock || members > MOST_MEMBERS) {
      return new Finding.Row<>(
          Comparison.UNCHECKED, verdict -> new Stress.WorstCase(words, null, null, null));
    }
    double[] masses = new double[members + 1];
    range.worstCounts().forEach((failed, mass) -> masses[failed] = Rounding.of(mass, 15));
    Dependence entry =
        Entries.countsOfFailures(List.copyOf(subject.layout().leavesByPart().keySet()), masses);
    Scenario scenario = subject.layout().scenario().toBuilder().contrast(NAME, entry).build();
    Case worst = new Cases(settings.models()).named(Layout.of(scenario, new SampledStates()), NAME);
    long trials = Math.min(settings.options().trials(), MOST_DRAWS / members);
    Tally tally =
        new BlockRunner(settings.threads(), Progress.NONE)
            .run(
                Estimator.experiment(worst, Engine.SLICED, false),
                settings.streams(key).branch(NAME),
                0,
                trials);
    Simulated simulated = DirectEvidence.of(tally, settings, false).summary();
    return new Finding.Row<>(
        Comparison.ofCount(tally.failures(), tally.trials(), range.high()),
        verdict -> new Stress.WorstCase(words, entry.toText(), simulated, verdict));
  }

  private static String words(FailureRange range) {
    List<Integer> sizes = List.copyOf(range.worstCounts().tailMap(1).keySet());
    if (range.high().value() == 0) {
      return "The system cannot fail, however its parts do.";
    }
    if (sizes.equals(List.of(1))) {
      return "No two parts ever fail together, so no failure hides behind another.";
    }
    if (sizes.size() == 1) {
      return "Failures always come " + spelled(sizes.get(0)) + " at a time.";
    }
    if (range.high().complement() == 0) {
      return "The parts take turns to fail, in such a way that the system never works.";
    }
    return "Failures line up to bring the system down as often as the parts' own figures allow"
        + (sizes.isEmpty()
            ? "."
            : ", "
                + spelled(sizes.get(0))
                + " to "
                + spelled(sizes.get(sizes.size() - 1))
                + " at a time.");
  }

  private static String spelled(int count) {
    List<String> words =
        List.of(
            "none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    return count < words.size() ? words.get(count) : Decimals.grouped(count);
  }
}
