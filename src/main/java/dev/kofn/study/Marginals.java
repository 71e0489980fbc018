package dev.kofn.study;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.exact.workings.CountDistribution;
import dev.kofn.model.Probability;
import dev.kofn.result.Interval;
import dev.kofn.result.Marginal;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.stats.BinomialTest;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.DependentGroup;
import dev.kofn.structure.Node;
import dev.kofn.study.estimate.DirectEvidence;
import dev.kofn.study.estimate.Settings;
import dev.kofn.study.estimate.SimulatedCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a contrast does to single parts and to pairs, with both engines. */
record Marginals(Settings settings, Case subject, Findings known, boolean simulate) {
  /** As many as a reader takes in. */
  private static final int MOST_ROWS = 12;

  /** Milliseconds for each row, and enough to see a q of 1e-5. */
  private static final long MOST_TRIALS = 2_000_000;

  /** The digits that the quadrature vouches for. */
  private static final int EXACT_DIGITS = 10;

  /** One row for each kind of part that the contrast makes dependent. */
  Finding find() {
    if (subject.groups().isEmpty()) {
      return Finding.NONE;
    }
    Case played = simulate ? SimulatedCase.of(subject, settings.models()) : subject;
    Set<String> seen = new HashSet<>();
    List<Finding.Row<Marginal>> rows = new ArrayList<>();
    for (int group = 0; group < subject.groups().size(); group++) {
      int[] members = subject.groups().get(group).members();
      for (int member = 0; member < members.length && rows.size() < MOST_ROWS; member++) {
        if (seen.add(subject.layout().instance(members[member]).name())) {
          rows.add(row(played, new Pair(group, member, (member + 1) % members.length)));
        }
      }
    }
    return Finding.ofRows(rows, (result, parts) -> result.parts = parts);
  }

  /** Two members of a group, by their places in it. */
  private record Pair(int group, int member, int partner) {
    /** The group alone. Counting the partner twice makes the count spell out the state of both. */
    Case in(Case whole) {
      DependentGroup dependent = whole.groups().get(group);
      if (whole.groups().stream().anyMatch(DependentGroup::onTop)) {
        int[] pair = {
          dependent.members()[member], dependent.members()[partner], dependent.members()[partner]
        };
        return whole.on(whole.circuit().toppedBy(new Node.Count(1, 3, pair)));
      }
      Circuit.Builder builder = new Circuit.Builder();
      int[] leaves =
          Arrays.stream(dependent.members())
              .map(leaf -> builder.add(whole.circuit().node(leaf)))
              .toArray();
      Circuit circuit =
          builder.build(builder.add(new Node.Count(1, 3, new int[] {member, partner, partner})));

      return new Case(
          whole.name(),
          whole.layout(),
          circuit,
          List.of(dependent.on(leaves)),
          null,
          List.of(),
          List.of());
    }
  }

  private Finding.Row<Marginal> row(Case played, Pair pair) {
    int[] members = subject.groups().get(pair.group()).members();
    String name = subject.layout().instance(members[pair.member()]).toString();
    String partner =
        pair.member() == pair.partner()
            ? null
            : subject.layout().instance(members[pair.partner()]).toString();
    double stated = subject.layout().circuit().works(members[pair.member()]).complement();
    double[] exact = known.exact() != null ? CountDistribution.masses(pair.in(subject)) : null;
    long trials = Math.min(MOST_TRIALS, settings.options().trials());
    long[] counts =
        simulate
            ? new BlockRunner(settings.threads(), Progress.NONE)
                .run(
                    Simulator.sliced(pair.in(played), true),
                    settings.streams(known.key()).branch("part " + name),
                    0,
                    trials)
                .histogram()
            : null;
    Comparison comparison =
        exact == null || counts == null ? Comparison.UNCHECKED : compare(counts, trials, exact);
    Double exactFailure = exact == null ? null : Rounding.of(failure(exact), EXACT_DIGITS).value();
    Double share = counts == null ? null : (double) (counts[0] + counts[2]) / (double) trials;
    Interval interval = counts == null ? null : settings.interval(counts[0] + counts[2], trials);
    Double exactPhi = exact == null || partner == null ? null : correlation(exact);
    Double simulatedPhi =
        counts == null || partner == null
            ? null
            : correlation(Arrays.stream(counts).asDoubleStream().toArray());
    return new Finding.Row<>(
        comparison,
        verdict ->
            new Marginal(
                name,
                stated,
                exactFailure,
                share,
                interval,
                partner,
                exactPhi,
                simulatedPhi,
                comparison.pValue(),
                counts == null ? null : verdict));
  }

  private static Probability failure(double[] states) {
    return new Probability(states[0] + states[2], states[1] + states[3]);
  }

  /** Tests the member's failures and the pair's, with Bonferroni's correction for the two. */
  private static Comparison compare(long[] counts, long trials, double[] exact) {
    Probability both = new Probability(exact[0], exact[1] + exact[2] + exact[3]);
    double least =
        Math.min(
            BinomialTest.pValue(counts[0] + counts[2], trials, failure(exact)),
            BinomialTest.pValue(counts[0], trials, both));
    return new Comparison(
        Math.min(1, 2 * least), DirectEvidence.canConfirm(trials, failure(exact)));
  }

  /** The phi coefficient of the four states. */
  private static @Nullable Double correlation(double[] states) {
    double alike = states[0] * states[3];
    double unlike = states[1] * states[2];
    double spread =
        Math.sqrt((states[0] + states[1]) * (states[2] + states[3]))
            * Math.sqrt((states[0] + states[2]) * (states[1] + states[3]));
    return spread == 0
        ? null
        : Double.valueOf(
            Math.abs(alike - unlike) < 1e-12 * alike ? 0 : Rounding.of((alike - unlike) / spread));
  }
}
