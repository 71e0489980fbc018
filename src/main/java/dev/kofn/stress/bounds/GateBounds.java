package dev.kofn.stress.bounds;

import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Bounds each gate from the bounds of its inputs, however those depend on each other: Rüger's
 * (1978) bound for a count of events, which holds Fréchet's for all and for any. Where nothing is
 * read twice, the inputs can be coupled at will, and the bounds are attained.
 */
final class GateBounds {
  private GateBounds() {}

  static FailureRange of(Circuit circuit) {
    int[] readers = circuit.readers();
    Probability[] low = new Probability[circuit.size()];
    Probability[] high = new Probability[circuit.size()];
    boolean sharp = true;
    for (int id = 0; id < circuit.size(); id++) {
      Node node = circuit.node(id);
      if (node instanceof Node.Leaf leaf) {
        low[id] = leaf.works().not();
        high[id] = low[id];
      } else if (readers[id] > 0) {
        Probability[] lows = pick(low, node.inputs());
        Probability[] highs = pick(high, node.inputs());
        FailureRange range =
            node instanceof Node.Connection network
                ? NetworkBounds.of(network.graph(), lows, highs)
                : of((Node.Count) node, lows, highs);
        low[id] = range.low();
        high[id] = range.high();
        sharp &= range.sharp();
      }
      boolean certain = readers[id] == 0 || high[id].value() == 0 || low[id].complement() == 0;
      sharp &= readers[id] <= 1 || certain;
    }
    return new FailureRange(low[circuit.root()], high[circuit.root()], sharp);
  }

  private static Probability[] pick(Probability[] all, int[] ids) {
    return Arrays.stream(ids).mapToObj(id -> all[id]).toArray(Probability[]::new);
  }

  /** A gate fails because too many inputs have failed or because too many work, never both. */
  private static FailureRange of(Node.Count gate, Probability[] lows, Probability[] highs) {
    if (gate.fewest() > gate.most()) {
      return new FailureRange(Probability.ONE, Probability.ONE, true);
    }
    int tooManyFailed = lows.length - gate.fewest() + 1;
    int tooManyWorking = gate.most() + 1;
    return new FailureRange(
        either(atLeast(tooManyFailed, lows), atLeast(tooManyWorking, not(highs))),
        either(atMost(tooManyFailed, highs), atMost(tooManyWorking, not(lows))),
        tooManyFailed > lows.length || tooManyWorking > lows.length);
  }

  private static Probability either(Probability a, Probability b) {
    Probability larger = a.value() >= b.value() ? a : b;
    double smaller = Math.min(a.value(), b.value());
    return new Probability(
        Math.min(1, larger.value() + smaller), Math.max(0, larger.complement() - smaller));
  }

  private static Probability[] not(Probability[] events) {
    return Arrays.stream(events).map(Probability::not).toArray(Probability[]::new);
  }

  /** The least probability that {@code needed} or more of the events happen. */
  private static Probability atLeast(int needed, Probability[] events) {
    return needed > events.length
        ? Probability.ZERO
        : atMost(events.length - needed + 1, not(events)).not();
  }

  /**
   * The greatest: the least, over r below {@code needed}, of the sum of all but the r likeliest
   * over {@code needed - r}. Its complement is summed apart, so that it too keeps its digits.
   */
  private static Probability atMost(int needed, Probability[] events) {
    if (needed > events.length || needed <= 0) {
      return needed <= 0 ? Probability.ONE : Probability.ZERO;
    }
    Probability[] rising = events.clone();
    Arrays.sort(
        rising,
        Comparator.comparingDouble(Probability::value)
            .thenComparingDouble(event -> -event.complement()));
    int spare = events.length - needed;
    double ofSpare = Arrays.stream(rising, 0, spare).mapToDouble(Probability::value).sum();
    double happening = ofSpare;
    double notHappening = -ofSpare;
    Probability least = Probability.ONE;
    for (int taken = 1; taken <= needed; taken++) {
      happening += rising[spare + taken - 1].value();
      notHappening += rising[spare + taken - 1].complement();
      if (notHappening > 0) {
        Probability bound = new Probability(happening / taken, notHappening / taken);
        least = bound.minus(least) < 0 ? bound : least;
      }
    }
    return least;
  }
}
