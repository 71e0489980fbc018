package dev.kofn.study;

import dev.kofn.exact.logic.Enclosure;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Claim;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimError;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Interval;
import dev.kofn.result.TargetStatus;
import dev.kofn.study.estimate.Evidence;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Where the probability of success lies: at the exact value, or within bounds and interval. */
public record SuccessBounds(BigDecimal low, BigDecimal high) {
  /** Claims and targets are judged to these digits, so that rounding error decides no tie. */
  private static final int JUDGED_DIGITS = 12;

  private static final int HIGHEST_SIL = 4;

  /** Whether an exact probability of success meets a target. */
  public static boolean meets(Probability works, Probability target) {
    return at(works).judge(target) == TargetStatus.MET;
  }

  static SuccessBounds at(Probability works) {
    BigDecimal value =
        (works.smaller() < Rounding.SMALLEST_RELIABLE ? works : Rounding.of(works, JUDGED_DIGITS))
            .toDecimal();
    return new SuccessBounds(value, value);
  }

  static SuccessBounds of(Findings findings) {
    if (findings.exact() != null) {
      return at(findings.exact().works());
    }
    Evidence evidence = findings.evidence();
    Interval failure =
        evidence == null || !evidence.isReliable()
            ? new Interval(0, 1)
            : evidence.summary().interval();
    Enclosure proven = findings.bounds();
    if (proven != null) {
      // The interval may narrow what is proven, but never overrules it.
      double low = Math.max(proven.low(), failure.low());
      double high = Math.min(proven.high(), failure.high());
      failure = low <= high ? new Interval(low, high) : new Interval(proven.low(), proven.high());
    }
    return new SuccessBounds(
        BigDecimal.ONE.subtract(BigDecimal.valueOf(failure.high())),
        BigDecimal.ONE.subtract(BigDecimal.valueOf(failure.low())));
  }

  /** The low-demand band of IEC 61508 that holds both bounds, or null if none does. */
  @Nullable Integer sil() {
    return sil(low) == sil(high) ? sil(low) : null;
  }

  private static int sil(BigDecimal success) {
    BigDecimal failure = BigDecimal.ONE.subtract(success);
    int level = 0;
    while (level < HIGHEST_SIL && failure.compareTo(BigDecimal.ONE.movePointLeft(level + 1)) < 0) {
      level++;
    }
    return level;
  }

  /** The side on which the claim is wrong, or null unless it fails. */
  @Nullable ClaimError error(Claim claim) {
    if (high.compareTo(claim.lowest()) < 0) {
      return ClaimError.UNSAFE;
    }
    return low.compareTo(claim.highest()) > 0 ? ClaimError.PESSIMISTIC : null;
  }

  ClaimStatus judge(Claim claim) {
    if (error(claim) != null) {
      return ClaimStatus.FAILS;
    }
    return low.compareTo(claim.lowest()) >= 0 && high.compareTo(claim.highest()) <= 0
        ? ClaimStatus.HOLDS
        : ClaimStatus.UNDECIDED;
  }

  TargetStatus judge(Probability target) {
    BigDecimal least = at(target).low();
    if (low.compareTo(least) >= 0) {
      return TargetStatus.MET;
    }
    return high.compareTo(least) < 0 ? TargetStatus.MISSED : TargetStatus.UNDECIDED;
  }
}
