package dev.kofn.study;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Contrast;
import dev.kofn.model.Probability;
import dev.kofn.result.Stress;
import dev.kofn.result.TargetStatus;
import dev.kofn.stress.bounds.Bounds;
import dev.kofn.stress.bounds.FailureRange;
import dev.kofn.structure.Case;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The range of a figure over every joint law, as a result gives it. */
public final class Ranges {

  private Ranges() {}

  /** What a run adds to the independent case of a static scenario. */
  static Findings addTo(Case subject, Findings known) {
    if (!subject.name().equals(Contrast.INDEPENDENT) || subject.timeline() != null) {
      return known;
    }
    Stress.Bound range =
        row(
            Stress.Assumption.NOTHING,
            new Bounds(subject.circuit()).assumingNothing(),
            known.premises().target());
    return known.with(Finding.of(List.of(), result -> result.range = range));
  }

  /** A range, held against the target if there is one. */
  public static Stress.Bound row(
      Stress.Assumption assuming, FailureRange range, @Nullable Probability target) {
    TargetStatus status = null;
    if (target != null) {
      boolean atBest = SuccessBounds.meets(range.low().not(), target);
      status =
          SuccessBounds.meets(range.high().not(), target)
              ? TargetStatus.MET
              : atBest ? TargetStatus.UNDECIDED : TargetStatus.MISSED;
    }
    return new Stress.Bound(
        assuming,
        Rounding.of(range.low()).value(),
        Rounding.of(range.high()).value(),
        range.sharp(),
        status);
  }
}
