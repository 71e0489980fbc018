package dev.kofn.simulate.rare;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import dev.kofn.support.Tasks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Estimates a tiny probability of failure by simulation.
 *
 * <p>The branches of a series at the top are annealed apart. Together, one that is rare among the
 * inflated failures could die out, and then turn out to be the one that matters.
 */
public final class RareSampler implements Replicator {
  /** Each branch has a pilot of its own, so any more are grouped. */
  private static final int MOST_BRANCHES = 24;

  /** Every move evaluates the whole circuit, which makes larger ones too slow. */
  private static final int MOST_NODES = 50_000;

  /** Members with a common severity are worked out lane by lane, and so cost far more. */
  private static final int MOST_EXPOSED = 100;

  /** 2,048 particles for a branch that matters. */
  private static final int MAJOR_WORDS = 32;

  /** 256 particles for a branch that hardly matters. */
  private static final int MINOR_WORDS = 4;

  /** A branch with less of the total adds little to the variance. */
  private static final double MINOR_SHARE = 0.01;

  /** Enough for a branch's order of magnitude. */
  private static final int PILOT_REPLICATES = 3;

  /** A start that misses some cuts comes out low; a smaller ratio may be mere noise. */
  private static final double CLEARLY_MORE = 1.3;

  private final List<Annealing> branches = new ArrayList<>();
  private boolean complete = true;

  private final double lowerBound;

  private RareSampler(double lowerBound) {
    this.lowerBound = lowerBound;
  }

  /**
   * Plans for a case.
   *
   * @param mostCost the rough nanoseconds that a replicate of one branch may take
   * @throws Unsuited if it is too large for this method, or draws random subsets
   */
  public static RareSampler plan(Case subject, Streams streams, int threads, double mostCost) {
    EventCircuit eventCircuit = EventCircuit.of(subject);
    if (eventCircuit.circuit().size() > MOST_NODES) {
      throw new Unsuited("more than 50,000 parts and blocks");
    }
    if (eventCircuit.exposed().size() > MOST_EXPOSED) {
      throw new Unsuited("more than 100 correlated or uncertain parts");
    }
    if (!eventCircuit.subsets().isEmpty()) {
      throw new Unsuited("a group whose number of failures is drawn first");
    }
    List<int[]> groups = branches(eventCircuit.circuit());
    BiFunction<Integer, Integer, CompiledBranch> own =
        (i, words) -> logic(eventCircuit, groups.subList(i, i + 1), words);
    BiFunction<Integer, Integer, CompiledBranch> earlier =
        (i, words) -> logic(eventCircuit, groups.subList(0, i), words);
    List<Optional<Piloted>> plans =
        Tasks.map(
            threads,
            groups.size(),
            i ->
                bestPlan(
                    own.apply(i, MAJOR_WORDS),
                    earlier.apply(i, MAJOR_WORDS),
                    streams.branch("plan").block(i),
                    mostCost));
    double total = plans.stream().flatMap(Optional::stream).mapToDouble(Piloted::mean).sum();
    RareSampler sampler = new RareSampler(LikelyCut.probability(eventCircuit));
    for (int i = 0; i < groups.size(); i++) {
      Piloted piloted = plans.get(i).orElse(null);
      if (piloted == null) {
        sampler.complete &= own.apply(i, 1).neverFails();
      } else {
        Annealing plan = piloted.plan();
        sampler.branches.add(
            piloted.mean() >= MINOR_SHARE * total
                ? plan
                : new Annealing(
                    own.apply(i, MINOR_WORDS),
                    earlier.apply(i, MINOR_WORDS),
                    plan.inflation(),
                    plan.steps()));
      }
    }
    return sampler;
  }

  /**
   * Tries two starts. A poor one loses some way to fail and comes out low, so the balanced start is
   * kept unless the uniform one finds clearly more.
   */
  private static Optional<Piloted> bestPlan(
      CompiledBranch own, CompiledBranch earlier, UniformRandomProvider random, double mostCost) {
    return Stream.of(
            Inflation.balanced(own.eventCircuit().circuit()), Annealing.uniformStart(own, random))
        .flatMap(start -> Annealing.plan(own, earlier, start, random, mostCost).stream())
        .map(
            plan ->
                new Piloted(
                    plan,
                    DoubleStream.generate(() -> plan.replicate(random))
                            .limit(PILOT_REPLICATES)
                            .sum()
                        / PILOT_REPLICATES))
        .reduce(
            (balanced, uniform) ->
                uniform.mean() > CLEARLY_MORE * balanced.mean() ? uniform : balanced);
  }

  private record Piloted(Annealing plan, double mean) {}

  /** The nodes in series at the top. If they are many, those of like size go together. */
  private static List<int[]> branches(Circuit circuit) {
    Set<Integer> seen = new HashSet<>(List.of(circuit.root()));
    Deque<Integer> open = new ArrayDeque<>(seen);
    List<Integer> found = new ArrayList<>();
    while (!open.isEmpty()) {
      Stop.check();
      int id = open.remove();
      if (circuit.node(id) instanceof Node.Count gate && gate.isSeries()) {
        Arrays.stream(gate.inputs()).filter(seen::add).forEach(open::add);
      } else {
        found.add(id);
      }
    }
    double[] sizes = new double[circuit.size()];
    Arrays.setAll(
        sizes,
        id ->
            1 + Arrays.stream(circuit.node(id).inputs()).mapToDouble(input -> sizes[input]).sum());
    found.sort(Comparator.comparingDouble(id -> sizes[id]));
    int count = Math.min(MOST_BRANCHES, found.size());
    return IntStream.range(0, count)
        .mapToObj(
            group ->
                found
                    .subList(group * found.size() / count, (group + 1) * found.size() / count)
                    .stream()
                    .mapToInt(id -> id)
                    .toArray())
        .toList();
  }

  private static CompiledBranch logic(EventCircuit eventCircuit, List<int[]> groups, int words) {
    int[] inSeries = groups.stream().flatMapToInt(Arrays::stream).toArray();
    return new CompiledBranch(
        new EventCircuit(
            eventCircuit
                .circuit()
                .toppedBy(new Node.Count(inSeries.length, inSeries.length, inSeries)),
            eventCircuit.numbers(),
            eventCircuit.exposed(),
            eventCircuit.subsets()),
        words);
  }

  @Override
  public boolean canFail() {
    return !branches.isEmpty();
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    return branches.stream().mapToDouble(branch -> branch.replicate(random)).sum();
  }

  @Override
  public long evaluations() {
    return branches.stream().mapToLong(Annealing::evaluations).sum();
  }

  @Override
  public double cost() {
    return branches.stream().mapToDouble(Annealing::cost).sum();
  }

  /** About ten seconds of one core for the default trials. */
  @Override
  public double costPerDirectTrial() {
    return 1000;
  }
}
