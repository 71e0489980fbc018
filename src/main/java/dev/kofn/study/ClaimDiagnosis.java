package dev.kofn.study;

import dev.kofn.exact.Solution;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Claim;
import dev.kofn.model.Contrast;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Diagnosis;
import dev.kofn.result.Slip;
import dev.kofn.result.Subject.Threshold;
import dev.kofn.structure.Case;
import dev.kofn.support.Stop;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for the usual mistakes that give a wrong claim to the digits typed. */
final class ClaimDiagnosis {
  /**
   * The work that all slips together may take, in checks for a stop. Unlike time that is the same
   * on every machine, and it comes to a few seconds at most.
   */
  private static final long MOST_CHECKS = 30_000;

  /** A Markov chain checks at every step, which may take well under a microsecond. */
  private static final long MOST_CHECKS_OVER_TIME = 1_000_000;

  private final Case subject;
  private final Claim claim;
  private final AtomicLong checksLeft;
  private final Map<Slip, Diagnosis> fitting = new EnumMap<>(Slip.class);
  private final Set<Slip> untried = EnumSet.noneOf(Slip.class);

  private ClaimDiagnosis(Case subject, Claim claim) {
    this.subject = subject;
    this.claim = claim;
    this.checksLeft =
        new AtomicLong(subject.timeline() == null ? MOST_CHECKS : MOST_CHECKS_OVER_TIME);
  }

  /** The step, which adds nothing unless the exact value of an independent case refutes a claim. */
  static Findings addTo(Case subject, Findings known) {
    Claim claim = known.premises().claim();
    Solution exact = known.exact();
    if (claim == null
        || exact == null
        || !subject.name().equals(Contrast.INDEPENDENT)
        || SuccessBounds.of(known).judge(claim) != ClaimStatus.FAILS) {
      return known;
    }
    return known.with(new ClaimDiagnosis(subject, claim).find(exact.works()));
  }

  private Finding find(Probability works) {
    MistakenSystems mistaken = new MistakenSystems(subject);
    consider(Slip.COMPLEMENT, null, works.not());
    attempt(Slip.UNSHARED, null, mistaken::unshared);
    attempt(Slip.NO_COEFFICIENTS, null, mistaken::withoutCoefficients);
    for (Misreadings.Misreading each : Misreadings.of(subject.layout().scenario())) {
      attempt(each.slip(), each.threshold(), () -> Optional.of(mistaken.with(each.threshold())));
    }
    List<Diagnosis> found = List.copyOf(fitting.values());
    return Finding.of(notes(), result -> result.diagnosis = found);
  }

  private void attempt(
      Slip slip, @Nullable Threshold threshold, Supplier<Optional<Probability>> works) {
    try {
      Stop.guarded(this::spend, works).ifPresent(value -> consider(slip, threshold, value));
    } catch (UnsolvedException tooCostly) {
      untried.add(slip);
    }
  }

  private void spend() {
    if (checksLeft.decrementAndGet() < 0) {
      throw new UnsolvedException("the diagnosis outgrew its budget");
    }
  }

  private void consider(Slip slip, @Nullable Threshold threshold, Probability works) {
    if (SuccessBounds.at(works).judge(claim) == ClaimStatus.HOLDS) {
      Probability rounded = Rounding.of(works);
      Integer members =
          threshold == null ? null : Integer.valueOf(subject.circuit().topMembers().length);
      fitting.putIfAbsent(
          slip, new Diagnosis(slip, rounded.value(), rounded.complement(), threshold, members));
    }
  }

  private List<String> notes() {
    return untried.isEmpty()
        ? List.of()
        : List.of(
            "These slips were too costly to try on the claim: "
                + String.join(", ", untried.stream().map(Slip::toString).toList())
                + ".");
  }
}
