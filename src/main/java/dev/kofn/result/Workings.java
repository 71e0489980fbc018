package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The workings of one result. Whatever was not asked for, or does not apply, is null. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Workings(
    @Nullable List<DistributionRow> distribution,
    @Nullable List<StateRow> states,
    @Nullable StateTotals stateTotals,
    @Nullable Sums sums,
    @Nullable Polynomial polynomial,
    @Nullable List<ImportanceRow> importance) {
  /** No workings. */
  public static final Workings NONE = new Workings(null, null, null, null, null, null);
}
