package dev.kofn.exact.logic;

import dev.kofn.model.Probability;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * An upper bound on the probability of a module's failure, in one pass over its gates, when some of
 * its variables are decided. Negations are pushed down to the variables, so that every gate is a
 * vote. A vote on events that share no open variable is exact. Any other is bounded: "any" by
 * Harris's inequality if no variable counts both ways and else by the sum, "all" by those of its
 * inputs that share nothing, and "at least k" by Markov's inequality.
 *
 * <p>See Esary and Proschan, "Coherent structures of non-identical components", Technometrics 5
 * (1963).
 */
final class Ceiling {
  private final Netlist netlist;

  /** Events are numbered as literals up to the last variable's, and votes follow. */
  private final int firstVote;

  private final List<Vote> votes = new ArrayList<>();
  private final Map<Integer, Integer> eventOfLiteral = new HashMap<>();
  private final int top;
  private final double[] given;
  private final double[] most;
  private final boolean[] exact;

  /** For each event, the open variables that its bound depends on. */
  private final BitSet[] supports;

  private final BitSet countingBothWays = new BitSet();
  private final BitSet taken = new BitSet();

  /** Occurs when so many inputs do. Its slopes say roughly how its bound moves with theirs. */
  private record Vote(int needed, int[] inputs, double[] slopes) {}

  /** The netlist has no network, and the probabilities are those of the circuit's nodes. */
  Ceiling(Netlist netlist, Probability[] works) {
    this.netlist = netlist;
    this.firstVote = 2 * (netlist.variables() + 1);
    this.top = event(netlist.root() ^ 1);
    this.given = new double[firstVote];
    this.most = new double[firstVote + votes.size()];
    this.exact = new boolean[most.length];
    this.supports = new BitSet[most.length];
    Arrays.setAll(supports, event -> new BitSet());
    Arrays.fill(exact, true);
    given[Netlist.TRUE] = 1;
    for (int variable = 1; variable <= netlist.variables(); variable++) {
      given[2 * variable] = works[netlist.source(variable)].value();
      given[2 * variable + 1] = works[netlist.source(variable)].complement();
      supports[2 * variable].set(variable);
      supports[2 * variable + 1].set(variable);
      countingBothWays.set(
          variable,
          eventOfLiteral.containsKey(2 * variable) && eventOfLiteral.containsKey(2 * variable + 1));
    }
  }

  private int event(int literal) {
    Integer event = eventOfLiteral.get(literal);
    if (event == null) {
      event = literal;
      if (netlist.isGate(literal >> 1)) {
        Node.Count gate = (Node.Count) netlist.gate(literal >> 1);
        int[] inputs = gate.inputs();
        int[] opposites = Netlist.negated(inputs);
        int n = inputs.length;
        event =
            (literal & 1) == 0
                ? both(atLeast(gate.fewest(), inputs), atLeast(n - gate.most(), opposites))
                : either(
                    atLeast(n - gate.fewest() + 1, opposites), atLeast(gate.most() + 1, inputs));
      }
      eventOfLiteral.put(literal, event);
    }
    return event;
  }

  private int atLeast(int k, int[] literals) {
    if (k <= 0 || k > literals.length) {
      return k <= 0 ? Netlist.TRUE : Netlist.FALSE;
    }
    return vote(k, Arrays.stream(literals).map(this::event).toArray());
  }

  private int both(int a, int b) {
    return b == Netlist.TRUE ? a : vote(2, a, b);
  }

  private int either(int a, int b) {
    return b == Netlist.FALSE ? a : vote(1, a, b);
  }

  private int vote(int needed, int... inputs) {
    votes.add(new Vote(needed, inputs, new double[inputs.length]));
    return firstVote + votes.size() - 1;
  }

  /** A rough number of arithmetic steps for one bound. */
  double cost() {
    return firstVote
        + votes.stream()
            .mapToDouble(vote -> vote.inputs.length * (vote.needed + 2.0 + firstVote / 128.0))
            .sum();
  }

  /** The probability of a variable's literal. */
  double chance(int literal) {
    return given[literal];
  }

  /** The bound, given that these literals of variables are true. */
  double given(int[] decided) {
    System.arraycopy(given, 0, most, 0, firstVote);
    for (int literal : decided) {
      most[literal] = 1;
      most[literal ^ 1] = 0;
    }
    for (int event = firstVote; event < most.length; event++) {
      bound(event, votes.get(event - firstVote));
    }
    return most[top];
  }

  /** An input whose bound is 1 is taken to occur, which can only raise the bound. */
  private void bound(int event, Vote vote) {
    BitSet support = supports[event];
    support.clear();
    int needed = vote.needed;
    int open = 0;
    boolean apart = true;
    boolean inputsExact = true;
    // An insertion sort, as the order changes little from one bound to the next.
    int[] inputs = vote.inputs;
    for (int i = 0; i < inputs.length; i++) {
      int input = inputs[i];
      int place = i;
      for (; place > 0 && most[inputs[place - 1]] > most[input]; place--) {
        inputs[place] = inputs[place - 1];
      }
      inputs[place] = input;
      if (most[input] >= 1) {
        needed--;
      } else if (most[input] > 0) {
        open++;
        apart = apart && !support.intersects(supports[input]);
        support.or(supports[input]);
      }
      inputsExact &= exact[input];
    }
    Arrays.fill(vote.slopes, 0);
    boolean decided = needed <= 0 || needed > open;
    int to = inputs.length - (vote.needed - needed);
    int from = to - open;
    exact[event] = needed > open || (inputsExact && (decided || apart));
    if (decided) {
      most[event] = needed <= 0 ? 1 : 0;
    } else if (needed == 1) {
      most[event] = any(vote, from, to, apart || !support.intersects(countingBothWays));
    } else if (needed == open) {
      most[event] = all(vote, from, to);
    } else {
      most[event] = some(vote, from, to, needed, apart);
    }
  }

  private double any(Vote vote, int from, int to, boolean associated) {
    double bound = 0;
    for (int i = from; i < to; i++) {
      bound += most[vote.inputs[i]] * (associated ? 1 - bound : 1);
    }
    for (int i = from; i < to; i++) {
      vote.slopes[i] = associated ? (1 - bound) / (1 - most[vote.inputs[i]]) : 1;
    }
    return Math.min(1, bound);
  }

  private double all(Vote vote, int from, int to) {
    double bound = 1;
    taken.clear();
    for (int i = from; i < to; i++) {
      if (!taken.intersects(supports[vote.inputs[i]])) {
        taken.or(supports[vote.inputs[i]]);
        bound *= most[vote.inputs[i]];
        vote.slopes[i] = 1;
      }
    }
    for (int i = from; i < to; i++) {
      vote.slopes[i] *= bound / most[vote.inputs[i]];
    }
    return bound;
  }

  private double some(Vote vote, int from, int to, int needed, boolean apart) {
    double markov = 1;
    double sum = 0;
    // reached[j]: the probability that j or more occur, were they independent.
    double[] reached = new double[needed + 1];
    reached[0] = 1;
    for (int i = from; i < to; i++) {
      double chance = most[vote.inputs[i]];
      sum += chance;
      int neededSoFar = needed - (to - 1 - i);
      markov = neededSoFar > 0 ? Math.min(markov, sum / neededSoFar) : markov;
      for (int j = needed; j > 0; j--) {
        reached[j] += chance * (reached[j - 1] - reached[j]);
      }
    }
    double bound = apart ? reached[needed] : markov;
    Arrays.fill(vote.slopes, from, to, bound / sum);
    return bound;
  }

  /** The open literal that adds most to the last bound, unless that bound is exact. */
  OptionalInt weightiest() {
    if (exact[top]) {
      return OptionalInt.empty();
    }
    double[] slopes = new double[most.length];
    slopes[top] = 1;
    for (int event = top; event >= firstVote; event--) {
      Vote vote = votes.get(event - firstVote);
      for (int i = 0; slopes[event] > 0 && i < vote.inputs.length; i++) {
        slopes[vote.inputs[i]] += slopes[event] * vote.slopes[i];
      }
    }
    int best = Netlist.FALSE;
    for (int literal = 2; literal < firstVote; literal++) {
      best = slopes[literal] * most[literal] > slopes[best] * most[best] ? literal : best;
    }
    return best == Netlist.FALSE ? OptionalInt.empty() : OptionalInt.of(best);
  }
}
