package dev.kofn.compare;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.exact.CountDistribution;
import dev.kofn.exact.Importance;
import dev.kofn.exact.Polynomials;
import dev.kofn.exact.StateTable;
import dev.kofn.exact.SymmetricSums;
import dev.kofn.exact.UnsolvedException;
import dev.kofn.result.Options;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import dev.kofn.structure.Case;
import dev.kofn.structure.Layout;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the workings that were asked for, and notes why any of them does not apply. */
record ShownWorkings(Case subject, Findings findings, Options options) {
  private static final int ALL_STATES_UP_TO = 1 << 20;
  private static final int MOST_PROBABLE_STATES = 100;

  void gather() {
    Layout layout = subject.layout();
    double[] masses = shown(Working.DISTRIBUTION, () -> CountDistribution.masses(subject));
    findings.masses = masses;
    Integer states = options.states();
    StateTable.Listing listing =
        ofIndependent(
            Working.STATES,
            () ->
                new StateTable(layout)
                    .list(
                        requireNonNullElse(states, ALL_STATES_UP_TO),
                        requireNonNullElse(states, MOST_PROBABLE_STATES)));
    findings.workings =
        new Workings(
            masses == null ? null : CountDistribution.rows(masses),
            listing == null ? null : listing.rows(),
            listing == null ? null : listing.totals(),
            ofIndependent(Working.SUMS, () -> SymmetricSums.of(subject.circuit())),
            shown(Working.POLYNOMIAL, () -> Polynomials.of(subject)),
            ofIndependent(Working.IMPORTANCE, () -> Importance.of(layout)));
  }

  /** These multiply the parts' probabilities, which a contrast forbids. */
  private <T> @Nullable T ofIndependent(Working working, Supplier<T> finder) {
    return subject.ties().isEmpty() ? shown(working, finder) : null;
  }

  private <T> @Nullable T shown(Working working, Supplier<T> finder) {
    try {
      return options.show().contains(working) ? finder.get() : null;
    } catch (UnsolvedException e) {
      findings.notes.add("The " + working + " cannot be shown: " + e.getMessage() + ".");
      return null;
    }
  }
}
