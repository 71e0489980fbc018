package dev.kofn.simulate;

import dev.kofn.dependence.Mechanism;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws how many members of a group fail, by inversion. */
public final class SubsetSizes {
  /** The sizes that can occur, the least likely first, so that no sum rounds a rare one away. */
  private final int[] sizes;

  private final double[] cumulative;

  SubsetSizes(Mechanism.RandomSubset mechanism) {
    List<Double> chances = mechanism.sizes();
    sizes =
        IntStream.range(0, chances.size())
            .filter(size -> chances.get(size) > 0)
            .boxed()
            .sorted(Comparator.comparing(chances::get))
            .mapToInt(size -> size)
            .toArray();
    cumulative = new double[sizes.length];
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += chances.get(sizes[i]);
      cumulative[i] = sum;
    }
  }

  /** The size in one trial. */
  public int draw(UniformRandomProvider random) {
    double uniform = random.nextDouble();
    int low = 0;
    int high = sizes.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (uniform < cumulative[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return sizes[low];
  }
}
