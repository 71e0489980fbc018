package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import dev.kofn.simulate.Bits;
import dev.kofn.support.Stop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes a {@link Program}, and reuses each buffer once its last reader has run.
 *
 * <p>Every operation uses up its operands. Call {@link #share} on a value that is needed again.
 */
public final class Assembler {
  /** The register in which no lane is set. */
  public static final int ZEROS = 0;

  /** The register in which every lane is set. */
  static final int ONES = 1;

  /** Equal draws share one sampler. Among very many unequal ones, the index would cost more. */
  private static final int MOST_REMEMBERED = 4096;

  private final List<Program.Step> steps = new ArrayList<>();
  private final List<Integer> holders = new ArrayList<>(List.of(0, 0));
  private final Deque<Integer> free = new ArrayDeque<>();
  private final List<Probability> draws = new ArrayList<>();
  private final Map<Probability, Integer> drawNumbers = new HashMap<>();

  /** The steps that can be made only once the buffers' length is known, by their places. */
  private final Map<Integer, IntFunction<Program.Step>> unsized = new HashMap<>();

  /** The program, with buffers as long as suit the cache. */
  public Program finish() {
    return finish(Program.wordsFor(holders.size()));
  }

  public Program finish(int words) {
    unsized.forEach((place, step) -> steps.set(place, step.apply(words)));
    return new Program(steps, holders.size(), words, draws);
  }

  void emit(Program.Step step) {
    Stop.check(steps.size());
    steps.add(step);
  }

  public int allocate() {
    if (free.isEmpty()) {
      free.push(holders.size());
      holders.add(0);
    }
    holders.set(free.getFirst(), 1);
    return free.pop();
  }

  public int share(int value) {
    return share(value, 1);
  }

  public int share(int value, int moreHolders) {
    holders.set(value, holders.get(value) + moreHolders);
    return value;
  }

  void release(int... values) {
    for (int value : values) {
      share(value, -1);
      if (value > ONES && holders.get(value) == 0) {
        free.push(value);
      }
    }
  }

  /** Lanes that are set with the given probability. */
  public int draw(Probability probability) {
    if (probability.smaller() == 0) {
      return probability.value() == 0 ? ZEROS : ONES;
    }
    int draw = drawNumber(probability);
    int out = allocate();
    emit(space -> space.draw(draw).draw(space.register(out), space));
    return out;
  }

  /** The value or a new draw. A sparse draw goes straight into the value's own buffer. */
  int orDraw(int value, Probability probability) {
    if (value <= ONES
        || holders.get(value) > 1
        || probability.value() == 0
        || !BernoulliLanes.isSparse(probability)) {
      return or(value, draw(probability));
    }
    int draw = drawNumber(probability);
    emit(space -> space.draw(draw).scatter(space.register(value), space.random()));
    return value;
  }

  /** A buffer of zeros that may be written to. */
  int cleared() {
    int out = allocate();
    emit(space -> Arrays.fill(space.register(out), 0));
    return out;
  }

  /**
   * Draws rare events, each into its own targets, which are not used up.
   *
   * @param events for each probability, the targets of each event
   * @param intoZeros whether no target has a lane set yet
   */
  void scatter(Map<Probability, List<int[]>> events, boolean intoZeros) {
    int[] targets =
        events.values().stream()
            .flatMap(List::stream)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .toArray();
    if (!intoZeros || targets.length > Byte.SIZE || !PooledEvents.areQuickerAsOctets(events)) {
      events.forEach((probability, own) -> pools(probability, own, pool -> pool::setEach));
      return;
    }
    int[] octets = Arrays.copyOf(targets, Byte.SIZE);
    int[] padding = IntStream.generate(this::cleared).limit(Byte.SIZE - targets.length).toArray();
    System.arraycopy(padding, 0, octets, targets.length, padding.length);
    events.forEach((probability, own) -> pools(probability, own, pool -> pool.asOctets(octets)));
    emit(space -> Octets.slice(space, octets));
    release(padding);
  }

  private void pools(
      Probability probability, List<int[]> events, Function<PooledEvents, Program.Step> step) {
    for (int from = 0; from < events.size(); ) {
      List<int[]> pool =
          events.subList(from, from + PooledEvents.poolSize(probability, events.size() - from));
      from += pool.size();
      unsized.put(steps.size(), words -> step.apply(new PooledEvents(probability, pool, words)));
      emit(space -> {});
    }
  }

  /** Sets a sparse draw among some lanes of a buffer. Neither is used up. */
  void scatterAmong(int lanes, Probability probability, int target) {
    int draw = drawNumber(probability);
    emit(
        space ->
            space
                .draw(draw)
                .scatterAmong(space.register(lanes), space.register(target), space.random()));
  }

  private int drawNumber(Probability probability) {
    if (drawNumbers.size() > MOST_REMEMBERED) {
      drawNumbers.clear();
    }
    return drawNumbers.computeIfAbsent(
        probability,
        unseen -> {
          draws.add(probability);
          return draws.size() - 1;
        });
  }

  int or(int a, int b) {
    if (Math.min(a, b) <= ONES) {
      return a == ONES || b == ZEROS ? keep(a, b) : keep(b, a);
    }
    int out = replace(a, b);
    emit(space -> Bits.or(space.register(out), space.register(a), space.register(b)));
    return out;
  }

  int and(int a, int b) {
    if (Math.min(a, b) <= ONES) {
      return a == ZEROS || b == ONES ? keep(a, b) : keep(b, a);
    }
    int out = replace(a, b);
    emit(space -> Bits.and(space.register(out), space.register(a), space.register(b)));
    return out;
  }

  int not(int a) {
    if (a <= ONES) {
      return a == ZEROS ? ONES : ZEROS;
    }
    int out = replace(a);
    emit(space -> Bits.not(space.register(out), space.register(a)));
    return out;
  }

  /** Adds three one-bit numbers in each lane. */
  Sum add(int a, int b, int c) {
    int sum = replace(a, b, c);
    int carry = allocate();
    if (c == ZEROS) {
      emit(
          space ->
              Bits.halfAdd(
                  space.register(sum),
                  space.register(carry),
                  space.register(a),
                  space.register(b)));
    } else {
      emit(
          space ->
              Bits.fullAdd(
                  space.register(sum),
                  space.register(carry),
                  space.register(a),
                  space.register(b),
                  space.register(c)));
    }
    return new Sum(sum, carry);
  }

  private int keep(int kept, int dropped) {
    release(dropped);
    return kept;
  }

  private int replace(int... operands) {
    release(operands);
    return allocate();
  }

  record Sum(int low, int carry) {}
}
