package dev.kofn.study;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.cutsets.MinimalCutSets;
import dev.kofn.exact.workings.CountDistribution;
import dev.kofn.exact.workings.Importance;
import dev.kofn.exact.workings.Polynomials;
import dev.kofn.exact.workings.StateTable;
import dev.kofn.exact.workings.SymmetricSums;
import dev.kofn.result.CutSets;
import dev.kofn.result.Options;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the workings that were asked for, and notes why any of them does not apply. */
final class ShownWorkings {
  /** Up to these nodes and parts, the workings take milliseconds and fit on a page. */
  private static final int SMALL_SYSTEM = 300;

  private static final int MOST_UNASKED_PARTS = 24;

  /** A histogram slows the kernel, which would be felt in a longer run. */
  private static final long MOST_UNASKED_TRIALS = 100_000_000;

  private static final int ALL_STATES_UP_TO = 1 << 20;
  private static final int MOST_PROBABLE_STATES = 100;
  private static final int MOST_PROBABLE_CUT_SETS = 100;

  private final Case subject;
  private final Options options;
  private final Set<Working> unasked;
  private final List<String> notes = new ArrayList<>();

  private ShownWorkings(Case subject, Options options, Set<Working> unasked) {
    this.subject = subject;
    this.options = options;
    this.unasked = unasked;
  }

  /** Those that the options ask for, and any of the unasked that apply. */
  static Findings addTo(Findings known, Case subject, Options options, Set<Working> unasked) {
    ShownWorkings shown =
        new ShownWorkings(subject, options, known.exact() == null ? Set.of() : unasked);
    return known.with(shown.gather(), shown.notes);
  }

  /** What a report shows without being asked, because it costs no time that anyone would notice. */
  static Set<Working> forReport(Case subject, Options options) {
    Circuit circuit = subject.circuit();
    Set<Working> unasked = EnumSet.noneOf(Working.class);
    boolean quick = options.precision() == null && options.trials() <= MOST_UNASKED_TRIALS;
    if (circuit.size() <= SMALL_SYSTEM
        && quick
        && circuit.node(circuit.root()) instanceof Node.Count
        && circuit.topMembers().length > 1) {
      unasked.add(Working.DISTRIBUTION);
    }
    if (circuit.size() <= SMALL_SYSTEM
        && subject.groups().isEmpty()
        && subject.layout().leaves().length <= MOST_UNASKED_PARTS) {
      unasked.addAll(List.of(Working.POLYNOMIAL, Working.IMPORTANCE));
    }
    return unasked;
  }

  private Workings gather() {
    Layout layout = subject.layout();
    double[] masses = shown(Working.DISTRIBUTION, () -> CountDistribution.masses(subject));

    Integer states = options.states();
    StateTable.Listing listing =
        ofIndependent(
            Working.STATES,
            () ->
                new StateTable(layout)
                    .list(
                        requireNonNullElse(states, ALL_STATES_UP_TO),
                        requireNonNullElse(states, MOST_PROBABLE_STATES)));
    return new Workings(
        masses == null ? null : CountDistribution.rows(masses),
        listing == null ? null : listing.rows(),
        listing == null ? null : listing.totals(),
        ofIndependent(Working.SUMS, () -> SymmetricSums.of(subject.circuit())),
        shown(Working.POLYNOMIAL, () -> Polynomials.of(subject)),
        shown(Working.IMPORTANCE, () -> Importance.of(CauseWiring.eventLogic(subject))),
        shown(Working.CUTSETS, this::cutSets));
  }

  private CutSets cutSets() {
    int wanted = requireNonNullElse(options.cutsets(), MOST_PROBABLE_CUT_SETS);
    CutSets found = MinimalCutSets.of(CauseWiring.eventLogic(subject), wanted);
    int listed = found.rows().size();
    if (listed < wanted && found.count().compareTo(BigInteger.valueOf(listed)) > 0) {
      notes.add(
          "The search for cut sets ran out of budget after the "
              + Decimals.grouped(listed)
              + " most probable, and left out the rest. The counts are whole.");
    }
    return found;
  }

  private void explainAbsence(Working working, String reason) {
    if (options.show().contains(working)) {
      String name = working == Working.CUTSETS ? "cut sets" : working.toString();
      notes.add("The " + name + " cannot be shown: " + reason + ".");
    }
  }

  /** These multiply the parts' probabilities, which a contrast forbids. */
  private <T> @Nullable T ofIndependent(Working working, Supplier<T> finder) {
    return subject.groups().isEmpty() ? shown(working, finder) : null;
  }

  private <T> @Nullable T shown(Working working, Supplier<T> finder) {
    if (subject.timeline() != null) {
      explainAbsence(
          working, "the order of events matters here, and not only the parts' final states");
      return null;
    }
    try {
      return options.show().contains(working) || unasked.contains(working) ? finder.get() : null;
    } catch (UnsolvedException e) {
      explainAbsence(working, String.valueOf(e.getMessage()));
      return null;
    }
  }
}
