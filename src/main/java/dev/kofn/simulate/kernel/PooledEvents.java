package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws several rare events of one probability, each straight into the buffers that read it.
 *
 * <p>One Poisson number of positions is spread uniformly over all their lanes. Each lane of each
 * event then gets an independent Poisson number, as in {@link BernoulliLanes}.
 */
final class PooledEvents {
  /** A likelier event is drawn more quickly into a buffer of its own. */
  static final double RARE = 0.003;

  /** Slicing a word of octets takes as long as it saves on this many positions. */
  private static final double POSITIONS_WORTH_SLICING = 1.5;

  /** Of the random bits of a position, the lowest pick its lane and the others its event. */
  private static final int LANE_BITS = 14;

  /** One random word holds three positions. */
  private static final int POSITION_BITS = Long.SIZE / 3;

  /** For each event in turn, {@link #width} registers. One that has fewer repeats its last. */
  private final int[] targets;

  private final int width;
  private final int wordMask;
  private final int eventMask;
  private final Poisson count;

  /**
   * How many of these events go into the next pool. It is a power of two, so that random bits pick
   * each of them equally often.
   */
  static int poolSize(Probability probability, int events) {
    double most = Poisson.GREATEST_MEAN / (probability.hazard() * (1 << LANE_BITS));
    return Integer.highestOneBit(
        (int) Math.min(most, Math.min(events, 1 << (POSITION_BITS - LANE_BITS))));
  }

  PooledEvents(Probability probability, List<int[]> registers, int words) {
    width = registers.stream().mapToInt(own -> own.length).max().orElseThrow();
    targets =
        registers.stream()
            .flatMapToInt(
                own -> IntStream.range(0, width).map(i -> own[Math.min(i, own.length - 1)]))
            .toArray();
    wordMask = words - 1;
    eventMask = registers.size() - 1;
    count = new Poisson(probability.hazard() * registers.size() * words * Long.SIZE);
  }

  /** Whether the events are so frequent that single stores repay the slicing of {@link Octets}. */
  static boolean areQuickerAsOctets(Map<Probability, List<int[]>> events) {
    double perLane =
        events.entrySet().stream()
            .mapToDouble(alike -> alike.getKey().hazard() * alike.getValue().size())
            .sum();
    return perLane * Long.SIZE > POSITIONS_WORTH_SLICING;
  }

  /** Sets each event in each of its registers. */
  void setEach(Workspace space) {
    long[][] buffers = buffers(space, targets);
    forEachPosition(space.random(), position -> set(position, buffers));
  }

  /** The same draws as {@link #setEach}, as bytes in eight registers that are then sliced. */
  Program.Step asOctets(int[] registers) {
    long[] octets = new long[eventMask + 1];
    for (int i = 0; i < targets.length; i++) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        octets[i / width] |= registers[bit] == targets[i] ? 1L << bit : 0;
      }
    }
    return space -> {
      long[][] rows = buffers(space, registers);
      forEachPosition(
          space.random(),
          position ->
              rows[position & (Byte.SIZE - 1)][position >>> 6 & wordMask] |=
                  octets[position >>> LANE_BITS & (octets.length - 1)] << (position & -Byte.SIZE));
    };
  }

  private static long[][] buffers(Workspace space, int[] registers) {
    long[][] buffers = new long[registers.length][];
    Arrays.setAll(buffers, i -> space.register(registers[i]));
    return buffers;
  }

  private void forEachPosition(UniformRandomProvider random, IntConsumer set) {
    int left = count.sample(random);
    for (; left >= 3; left -= 3) {
      long bits = random.nextLong();
      set.accept((int) bits);
      set.accept((int) (bits >>> POSITION_BITS));
      set.accept((int) (bits >>> (2 * POSITION_BITS)));
    }
    for (; left > 0; left--) {
      set.accept((int) random.nextLong());
    }
  }

  private void set(int position, long[][] buffers) {
    int first = (position >>> LANE_BITS & eventMask) * width;
    int word = position >>> 6 & wordMask;
    long lane = 1L << position;
    // Pairs and triples are the rule, and a loop over so few would double their time.
    buffers[first][word] |= lane;
    buffers[first + 1][word] |= lane;
    if (width > 2) {
      buffers[first + 2][word] |= lane;
      for (int target = 3; target < width; target++) {
        buffers[first + target][word] |= lane;
      }
    }
  }
}
