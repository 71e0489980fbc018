package dev.kofn.exact.workings;

import dev.kofn.model.Probability;

/**
 * How an input bears on something above it.
 *
 * @param ifWorking the probability that the thing works if the input does
 * @param ifFailed the probability that it works if the input has failed
 * @param difference the first minus the second, found without subtracting near-equal numbers
 */
record Influence(Probability ifWorking, Probability ifFailed, double difference) {
  /** The influence on the system of an input that bears so on this module. */
  Influence through(Influence ofInput) {
    return new Influence(
        given(ofInput.ifWorking), given(ofInput.ifFailed), difference * ofInput.difference);
  }

  private Probability given(Probability works) {
    return Probability.ofOdds(
        works.value() * ifWorking.value() + works.complement() * ifFailed.value(),
        works.value() * ifWorking.complement() + works.complement() * ifFailed.complement());
  }
}
