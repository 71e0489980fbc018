package dev.kofn.study;

import dev.kofn.structure.Case;

/**
 * One step in the study of a case. What it returns can be judged and shown before the next begins.
 */
@FunctionalInterface
public interface Step {
  /** What was known, with what this step finds. */
  Findings take(Case subject, Findings known);
}
