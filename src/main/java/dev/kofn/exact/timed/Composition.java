package dev.kofn.exact.timed;

import dev.kofn.exact.budget.Budget;
import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.logic.Simplifier;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A system that is judged at one moment: its static logic, on the values that its lone parts and
 * its clusters of tied parts then have. A cluster that the rest reads at several nodes enters as
 * logic too, in which independent leaves choose one of its outcomes.
 */
final class Composition implements Course {
  /** One node of the logic takes as long to evaluate as so many arithmetic steps. */
  private static final int STEPS_OF_NODE = 100;

  /** The logic that chooses among more outcomes would be too deep. */
  private static final int MOST_OUTCOMES = 5000;

  private final Circuit.Builder logic = new Circuit.Builder();

  /** The leaves of the logic that each course gives its value. */
  private final Map<Course, List<Integer>> leavesOf = new LinkedHashMap<>();

  /** For each cluster with several outputs, the leaves that choose, for each of its copies. */
  private final Map<ChainCourse, List<int[]>> choicesOf = new LinkedHashMap<>();

  /** For each leaf of the logic, its number in the modules. */
  private final int[] places;

  private final Modules modules;
  private final double cost;
  private final Effort effort;

  /** Takes the clusters of a subsystem, of which none with several outputs has a random factor. */
  Composition(
      Subsystem system, IntPredicate inCluster, List<Clusters.Cluster> clusters, Courses courses) {
    this.effort = courses.effort();
    Circuit circuit = system.circuit();
    int[] numbers = circuit.unnumbered();
    for (Clusters.Cluster cluster : clusters) {
      if (cluster.outputs().length == 1) {
        numbers[cluster.places()[0]] = leaf(courses.shared(cluster.system()));
      } else {
        choose(courses.chain(cluster.system(), cluster.outputs()), cluster.places(), numbers);
      }
    }
    Map<Object, Course> lone = new HashMap<>();
    for (int id = 0; id <= circuit.root(); id++) {
      Node node = circuit.node(id);
      int at = id;
      if (inCluster.test(id)) {
        continue;
      }
      numbers[id] =
          node instanceof Node.Leaf
              ? leaf(
                  lone.computeIfAbsent(
                      List.of(system.behaviour(id), system.timeline().ownShare(id)),
                      unseen -> LonePart.of(system, at)))
              : logic.add(node.reading(Circuit.renumber(node.inputs(), numbers)));
    }
    Simplifier simplified = Simplifier.of(logic.build(numbers[circuit.root()]));
    this.places = simplified.numbers();
    this.modules = new Modules(simplified.circuit());
    this.cost =
        STEPS_OF_NODE * (double) simplified.circuit().size()
            + modules
                .all()
                .mapToObj(modules::rule)
                .filter(Objects::nonNull)
                .map(Modules.Rule::formula)
                .filter(formula -> !(formula instanceof ModuleFormula.Counting))
                .mapToDouble(diagram -> diagram.cost(new int[0]))
                .sum();
  }

  private int leaf(Course course) {
    int leaf = logic.leaf(Probability.ONE);
    leavesOf.computeIfAbsent(course, unseen -> new ArrayList<>()).add(leaf);
    return leaf;
  }

  /** Leaf i works if outcome i holds, given that no earlier one does. */
  private void choose(ChainCourse cluster, int[] outputs, int[] numbers) {
    List<BitSet> outcomes = cluster.outcomes();
    if (outcomes.size() > MOST_OUTCOMES) {
      throw Budget.outgrown();
    }
    int[] choices = new int[outcomes.size()];
    int[] chosen = new int[outcomes.size()];
    int noneYet = -1;
    for (int i = 0; i < choices.length; i++) {
      choices[i] = logic.leaf(Probability.ONE);
      chosen[i] = i == 0 ? choices[i] : logic.all(noneYet, choices[i]);
      noneYet = i == 0 ? logic.not(choices[i]) : logic.all(noneYet, logic.not(choices[i]));
    }
    for (int output = 0; output < outputs.length; output++) {
      int bit = output;
      numbers[outputs[output]] =
          logic.any(
              IntStream.range(0, chosen.length)
                  .filter(i -> outcomes.get(i).get(bit))
                  .map(i -> chosen[i])
                  .toArray());
    }
    choicesOf.computeIfAbsent(cluster, unseen -> new ArrayList<>()).add(choices);
  }

  @Override
  public Probability at(Moment moment) {
    Circuit circuit = modules.circuit();
    effort.spend(cost);
    Probability[] works = new Probability[circuit.size()];
    leavesOf.forEach(
        (course, leaves) -> {
          Probability value = course.at(moment);
          leaves.forEach(leaf -> works[places[leaf]] = value);
        });
    choicesOf.forEach(
        (cluster, copies) -> {
          double[] weights = cluster.outcomesAt(moment);
          double later = 0;
          for (int i = weights.length - 1; i >= 0; i--) {
            Probability choice =
                later == 0 ? Probability.ONE : Probability.ofOdds(weights[i], later);
            for (int[] choices : copies) {
              works[places[choices[i]]] = choice;
            }
            later += weights[i];
          }
        });
    return modules.evaluateAlike(leaf -> works[leaf]);
  }
}
