package dev.kofn.exact.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A state of the Markov chain. It is changed only while it is a fresh copy.
 *
 * @param failed for each class, how many of its parts have failed
 * @param waiting for each class, how many are spares that wait
 * @param queues for each repair queue, the classes of its failed parts in order of arrival
 */
record LumpedState(int[] failed, int[] waiting, List<List<Integer>> queues) {
  LumpedState copy() {
    return new LumpedState(
        failed.clone(),
        waiting.clone(),
        queues.stream().<List<Integer>>map(ArrayList::new).toList());
  }

  int size() {
    return 2 * failed.length + queues.stream().mapToInt(List::size).sum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LumpedState state
        && Arrays.equals(failed, state.failed)
        && Arrays.equals(waiting, state.waiting)
        && queues.equals(state.queues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(failed), Arrays.hashCode(waiting), queues);
  }
}
