package dev.kofn.study.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one simulation gave.
 *
 * @param partial whether it was stopped before it had all its trials
 * @param trace the first trials in words, if they were asked for
 */
public record Estimate(
    Evidence evidence, boolean partial, @Nullable List<String> trace, List<String> notes) {
  /** This and an independent run of the same kind, pooled. */
  public Estimate plus(Estimate other, Settings settings) {
    return new Estimate(
        evidence.plus(other.evidence, settings),
        partial || other.partial,
        trace,
        Stream.concat(notes.stream(), other.notes.stream()).distinct().toList());
  }

  /** The same, with what was known before it ran. */
  Estimate after(List<String> earlierNotes, @Nullable List<String> firstTrials) {
    return new Estimate(
        evidence,
        partial,
        firstTrials,
        Stream.concat(earlierNotes.stream(), notes.stream()).toList());
  }
}
