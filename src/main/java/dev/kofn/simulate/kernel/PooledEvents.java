package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws several rare events of one probability, each straight into the buffers that read it.
 *
 * <p>One Poisson number of positions is spread uniformly over all their lanes. Each lane of each
 * event then gets an independent Poisson number, as in {@link BernoulliLanes}.
 */
final class PooledEvents implements Program.Step {
  /** A likelier event is drawn more quickly into a buffer of its own. */
  static final double RARE = 0.003;

  /** So many rare events keep the mean within what {@link Poisson} takes. */
  static final int MOST_EVENTS = 28;

  /** Of the 32 random bits of a position, the lowest pick its lane and the others its event. */
  private static final int LANE_BITS = 14;

  private static final int EVENT_BITS = Integer.SIZE - LANE_BITS;
  private static final int EVENT_MASK = (1 << EVENT_BITS) - 1;

  /** For each event in turn, {@link #width} registers. One that has fewer repeats its last. */
  private final int[] targets;

  private final int width;
  private final int wordMask;
  private final int events;
  private final int rejectedBelow;
  private final Poisson count;

  PooledEvents(Probability probability, List<int[]> registers, int words) {
    events = registers.size();
    width = registers.stream().mapToInt(own -> own.length).max().orElseThrow();
    targets =
        registers.stream()
            .flatMapToInt(
                own -> IntStream.range(0, width).map(i -> own[Math.min(i, own.length - 1)]))
            .toArray();
    wordMask = words - 1;
    rejectedBelow = (1 << EVENT_BITS) % events;
    count = new Poisson(probability.hazard() * events * words * Long.SIZE);
  }

  @Override
  public void run(Workspace space) {
    UniformRandomProvider random = space.random();
    long[][] buffers = new long[targets.length][];
    for (int i = 0; i < buffers.length; i++) {
      buffers[i] = space.register(targets[i]);
    }
    int left = count.sample(random);
    while (left > 1) {
      long bits = random.nextLong();
      left -= set((int) bits, buffers) + set((int) (bits >>> Integer.SIZE), buffers);
    }
    while (left > 0) {
      left -= set((int) random.nextLong(), buffers);
    }
  }

  /**
   * Sets one position and returns 1, or returns 0 for the few bits that would favour some event.
   * See Lemire, "Fast random integer generation in an interval", ACM TOMACS 29 (2019).
   */
  private int set(int bits, long[][] buffers) {
    int product = (bits >>> LANE_BITS) * events;
    if ((product & EVENT_MASK) < rejectedBelow) {
      return 0;
    }
    int first = (product >>> EVENT_BITS) * width;
    int word = bits >>> 6 & wordMask;
    long lane = 1L << bits;
    // Pairs and triples are the rule, and a loop over so few would double their time.
    long[] one = buffers[first];
    long[] two = buffers[first + 1];
    long[] last = buffers[first + width - 1];
    one[word] |= lane;
    two[word] |= lane;
    if (width > 2) {
      last[word] |= lane;
      for (int i = 2; i < width - 1; i++) {
        buffers[first + i][word] |= lane;
      }
    }
    return 1;
  }
}
