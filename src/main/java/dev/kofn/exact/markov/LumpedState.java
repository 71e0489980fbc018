package dev.kofn.exact.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A state of the Markov chain. It is changed only while it is a fresh copy.
 *
 * @param failed for each class, how many of its parts have failed
 * @param hidden for each class, how many of those wait for a test to find them
 * @param waiting for each class, how many are spares that wait
 * @param queues for each repair queue that several classes share, the classes of its failed parts
 *     in order of arrival
 */
record LumpedState(int[] failed, int[] hidden, int[] waiting, List<List<Integer>> queues) {
  LumpedState copy() {
    List<List<Integer>> lines = new ArrayList<>(queues.size());
    queues.forEach(queue -> lines.add(new ArrayList<>(queue)));
    return new LumpedState(failed.clone(), hidden.clone(), waiting.clone(), lines);
  }

  int size() {
    int size = 2 * failed.length;
    for (List<Integer> queue : queues) {
      size += queue.size();
    }
    return size;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LumpedState state
        && Arrays.equals(failed, state.failed)
        && Arrays.equals(hidden, state.hidden)
        && Arrays.equals(waiting, state.waiting)
        && queues.equals(state.queues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        Arrays.hashCode(failed),
        8191 * Arrays.hashCode(hidden),
        524_287 * Arrays.hashCode(waiting),
        queues);
  }
}
