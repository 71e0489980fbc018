package dev.kofn.study;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.exact.workings.CountDistribution;
import dev.kofn.model.Probability;
import dev.kofn.result.Marginal;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.kernel.Simulator;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.DependentGroup;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a contrast does to single parts and to pairs, with both engines. */
record Marginals(Settings settings, Case subject, Findings findings, boolean simulate) {
  private static final int MOST_ROWS = 12;
  private static final long MOST_TRIALS = 2_000_000;

  /** One row for each kind of part that the contrast ties; null if it ties none. */
  @Nullable List<Marginal> rows() {
    Set<String> seen = new HashSet<>();
    List<Marginal> rows = new ArrayList<>();
    for (DependentGroup tie : subject.groups()) {
      for (int member = 0; member < tie.members().length && rows.size() < MOST_ROWS; member++) {
        if (seen.add(subject.layout().instance(tie.members()[member]).name())) {
          rows.add(row(tie, member, (member + 1) % tie.members().length));
        }
      }
    }
    return rows.isEmpty() ? null : rows;
  }

  private Marginal row(DependentGroup tie, int member, int partner) {
    Circuit.Builder builder = new Circuit.Builder();
    int[] leaves =
        Arrays.stream(tie.members())
            .map(leaf -> builder.add(subject.circuit().node(leaf)))
            .toArray();
    // Counting the partner twice makes the count spell out the state of both.
    Circuit pair =
        builder.build(builder.add(new Node.Count(1, 3, new int[] {member, partner, partner})));
    Case alone =
        new Case(
            subject.name(),
            subject.layout(),
            pair,
            List.of(new DependentGroup(leaves, tie.mechanism(), tie.law(), tie.keepsMarginals())),
            null,
            List.of(),
            List.of());
    String name = subject.layout().instance(tie.members()[member]).toString();
    double[] exact = findings.exact != null ? CountDistribution.masses(alone) : null;
    long trials = Math.min(MOST_TRIALS, settings.options().trials());
    long[] counts =
        simulate
            ? new BlockRunner(settings.threads(), Progress.NONE)
                .run(
                    Simulator.sliced(alone, true),
                    settings.streams(findings).branch("part " + name),
                    0,
                    trials)
                .histogram()
            : null;
    boolean paired = member != partner;
    return new Marginal(
        name,
        pair.works(member).complement(),
        exact == null
            ? null
            : Rounding.of(new Probability(exact[0] + exact[2], exact[1] + exact[3]), 10).value(),
        counts == null ? null : (double) (counts[0] + counts[2]) / (double) trials,
        counts == null ? null : settings.interval(counts[0] + counts[2], trials),
        paired ? subject.layout().instance(tie.members()[partner]).toString() : null,
        exact == null || !paired ? null : correlation(exact),
        counts == null || !paired
            ? null
            : correlation(Arrays.stream(counts).asDoubleStream().toArray()));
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
