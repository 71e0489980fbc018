package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A circuit as a tree of modules: nodes that share nothing below them with the rest, and so can be
 * solved alone. They are found by the visiting times of Dutuit and Rauzy.
 *
 * <p>See Dutuit and Rauzy, "A linear-time algorithm to find modules of fault trees", IEEE
 * Transactions on Reliability 45 (1996).
 */
public final class Modules {
  private final Circuit circuit;
  private final int[] readers;
  private final BitSet isModule = new BitSet();
  private final @Nullable Rule[] rules;
  private final int[] parents;

  /** Call on a deep stack. */
  public Modules(Circuit circuit) {
    this.circuit = circuit;
    this.readers = circuit.readers();
    this.rules = new Rule[circuit.size()];
    this.parents = circuit.unnumbered();
    new Visits().markModules();
    Budget budget = new Budget();
    for (int id = isModule.nextSetBit(0); id >= 0; id = isModule.nextSetBit(id + 1)) {
      if (!(circuit.node(id) instanceof Node.Leaf)) {
        Rule rule = solve(id, budget);
        rules[id] = rule;
        for (int input : rule.inputs()) {
          parents[input] = id;
        }
      }
    }
  }

  private Rule solve(int id, Budget budget) {
    if (circuit.node(id) instanceof Node.Repeat repeat) {
      return new Rule(new ModuleFormula.Counting(repeat.fewest(), repeat.most()), repeat.inputs());
    }
    if (circuit.node(id) instanceof Node.Count count
        && Arrays.stream(count.inputs())
            .allMatch(input -> isModule.get(input) && readers[input] == 1)) {
      return new Rule(new ModuleFormula.Counting(count.fewest(), count.most()), count.inputs());
    }
    return OrderRace.solve(circuit, id, isModule::get, budget);
  }

  public Circuit circuit() {
    return circuit;
  }

  /** How a module is solved, or null for a leaf. */
  public @Nullable Rule rule(int id) {
    return rules[id];
  }

  /** The modules that the system depends on, leaves included, inputs first. */
  public IntStream all() {
    return isModule.stream();
  }

  /** Whether the system's solution reads this leaf at all. */
  public boolean reads(int leaf) {
    int id = leaf;
    while (id >= 0 && id != circuit.root()) {
      id = parents[id];
    }
    return id >= 0;
  }

  /** The probability that each module works, with independent leaves as given. */
  public Probability[] evaluate(IntFunction<Probability> leafWorks) {
    Probability[] works = new Probability[circuit.size()];
    all()
        .forEach(
            id -> {
              Rule rule = rules[id];
              works[id] =
                  rule == null
                      ? leafWorks.apply(id)
                      : rule.formula()
                          .works(
                              Arrays.stream(rule.inputs())
                                  .mapToObj(input -> works[input])
                                  .toArray(Probability[]::new),
                              ModuleFormula.oneOfEach(rule.inputs().length));
            });
    return works;
  }

  /**
   * The probability that the system works, for leaves of which many have one value. A gate that
   * counts takes neighbouring inputs of one value together.
   */
  public Probability evaluateAlike(IntFunction<Probability> leafWorks) {
    Probability[] works = new Probability[circuit.size()];
    for (int id = isModule.nextSetBit(0); id >= 0; id = isModule.nextSetBit(id + 1)) {
      Rule rule = rules[id];
      int each = circuit.node(id) instanceof Node.Repeat repeat ? repeat.copies() : 1;
      works[id] = rule == null ? leafWorks.apply(id) : evaluateAlike(rule, each, works);
    }
    return works[circuit.root()];
  }

  private static Probability evaluateAlike(Rule rule, int each, Probability[] works) {
    boolean counts = rule.formula() instanceof ModuleFormula.Counting;
    Probability[] values = new Probability[rule.inputs().length];
    int[] copies = new int[values.length];
    int kinds = 0;
    for (int input : rule.inputs()) {
      if (!counts || kinds == 0 || !works[input].equals(values[kinds - 1])) {
        values[kinds++] = works[input];
      }
      copies[kinds - 1] += each;
    }
    return rule.formula().works(Arrays.copyOf(values, kinds), Arrays.copyOf(copies, kinds));
  }

  /** The smallest module that holds both. A parent's number is above its children's. */
  public int holding(int a, int b) {
    while (a != b) {
      if (a < b) {
        a = parents[a];
      } else {
        b = parents[b];
      }
    }
    return a;
  }

  /** The name of the hardest method that the system needs. */
  public String method() {
    List<Rule> gates = Arrays.stream(rules).filter(Objects::nonNull).toList();
    if (gates.stream().anyMatch(rule -> rule.formula() instanceof Diagram)) {
      return "decision diagram";
    }
    if (gates.size() > 1) {
      return "nested blocks";
    }
    int[] leaves = circuit.node(circuit.root()).inputs();
    return Arrays.stream(leaves)
            .allMatch(leaf -> circuit.works(leaf).equals(circuit.works(leaves[0])))
        ? "binomial"
        : "unequal at-least";
  }

  /** A module's formula and the modules that it reads. */
  public record Rule(ModuleFormula formula, int[] inputs) {}

  private final class Visits {
    private final int[] entered = new int[circuit.size()];
    private final int[] left = new int[circuit.size()];
    private final int[] lastSeen = new int[circuit.size()];
    private int clock;

    /** A module's descendants are all seen only between entering and leaving it. */
    void markModules() {
      visit(circuit.root());
      for (int id = 0; id <= circuit.root(); id++) {
        Stop.check(id);
        int earliest = Integer.MAX_VALUE;
        int latest = 0;
        for (int input : circuit.node(id).inputs()) {
          earliest = Math.min(earliest, entered[input]);
          latest = Math.max(latest, lastSeen[input]);
        }
        isModule.set(id, readers[id] > 0 && earliest > entered[id] && latest < left[id]);
        // From here on, a node's times span those of everything below it.
        entered[id] = Math.min(entered[id], earliest);
        lastSeen[id] = Math.max(lastSeen[id], latest);
      }
    }

    private void visit(int id) {
      if (entered[id] == 0) {
        entered[id] = ++clock;
        for (int input : circuit.node(id).inputs()) {
          visit(input);
        }
        left[id] = ++clock;
      }
      lastSeen[id] = ++clock;
    }
  }
}
