package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kofn.support.Frozen;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The workings of one result. A run of a small system holds some unasked. The rest are null.
 *
 * @since 0.1.0
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Workings(
    @Nullable List<DistributionRow> distribution,
    @Nullable List<StateRow> states,
    @Nullable StateTotals stateTotals,
    @Nullable Sums sums,
    @Nullable Polynomial polynomial,
    @Nullable List<ImportanceRow> importance,
    @Nullable CutSets cutsets) {
  /** Takes copies that cannot be changed. */
  public Workings {
    distribution = distribution == null ? null : Frozen.list(distribution);
    states = states == null ? null : Frozen.list(states);
    importance = importance == null ? null : Frozen.list(importance);
  }

  /** Workings without cut sets. */
  public Workings(
      @Nullable List<DistributionRow> distribution,
      @Nullable List<StateRow> states,
      @Nullable StateTotals stateTotals,
      @Nullable Sums sums,
      @Nullable Polynomial polynomial,
      @Nullable List<ImportanceRow> importance) {
    this(distribution, states, stateTotals, sums, polynomial, importance, null);
  }

  /** No workings. */
  public static final Workings NONE = new Workings(null, null, null, null, null, null);

  /** These workings, without those that are not wanted. */
  public Workings only(Collection<Working> wanted) {
    boolean withStates = wanted.contains(Working.STATES);
    return new Workings(
        wanted.contains(Working.DISTRIBUTION) ? distribution : null,
        withStates ? states : null,
        withStates ? stateTotals : null,
        wanted.contains(Working.SUMS) ? sums : null,
        wanted.contains(Working.POLYNOMIAL) ? polynomial : null,
        wanted.contains(Working.IMPORTANCE) ? importance : null,
        wanted.contains(Working.CUTSETS) ? cutsets : null);
  }
}
