package dev.kofn.simulate.rare;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Probability;
import dev.kofn.simulate.Bits;
import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.kernel.Workspace;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;

/** A population of trials, one in each lane, that can be moved and resampled. */
final class Population {
  private final CompiledBranch logic;
  private final Workspace space;
  private final List<Coordinate> coordinates = new ArrayList<>();
  private final Map<Integer, UniformCoordinate> severities = new HashMap<>();
  private final Map<Integer, UniformCoordinate> lucks = new TreeMap<>();
  private final int particles;

  Population(CompiledBranch logic, Inflation inflation, UniformRandomProvider random) {
    this.logic = logic;
    this.space = logic.program().newWorkspace();
    this.particles = logic.program().words() * Long.SIZE;
    space.startBlock(random);
    logic
        .registers()
        .forEach(
            (leaf, register) -> {
              Probability q = logic.eventCircuit().circuit().works(leaf).not();
              EventCircuit.Member member = logic.eventCircuit().exposed().get(leaf);
              if (member == null) {
                coordinates.add(
                    new CoinCoordinate(space.register(register), inflation.of(leaf, q), q));
                return;
              }
              double floor = inflation.fails()[leaf];
              double rate =
                  q.value() < floor ? StrictMath.log(floor) / StrictMath.log(q.value()) : 1;
              lucks.put(leaf, uniform(rate, member.exposure().exceeds()));
              severities.computeIfAbsent(
                  member.group(), unseen -> uniform(rate, DoubleUnaryOperator.identity()));
            });
  }

  private UniformCoordinate uniform(double rate, DoubleUnaryOperator effect) {
    UniformCoordinate coordinate = new UniformCoordinate(particles, rate, effect);
    coordinates.add(coordinate);
    return coordinate;
  }

  int particles() {
    return particles;
  }

  int coordinates() {
    return coordinates.size();
  }

  /** Draws all particles, and returns the lanes that fail. */
  long[] draw(double progress) {
    coordinates.forEach(coordinate -> coordinate.draw(progress, space));
    return judge();
  }

  /** Redraws each coordinate once, in that many random batches, and returns the share accepted. */
  double sweep(double progress, int batches) {
    ListSampler.shuffle(space.random(), coordinates);
    long accepted = 0;
    for (int batch = 0; batch < batches; batch++) {
      Stop.check();
      List<Coordinate> moved =
          coordinates.subList(
              batch * coordinates.size() / batches, (batch + 1) * coordinates.size() / batches);
      moved.forEach(coordinate -> coordinate.propose(progress, space));
      long[] stillFailed = judge().clone();
      moved.forEach(coordinate -> coordinate.keepOnly(stillFailed));
      accepted += Bits.count(stillFailed, particles);
    }
    return (double) accepted / particles / batches;
  }

  double[] slopes() {
    double[] slopes = new double[particles];
    coordinates.forEach(coordinate -> coordinate.addSlopes(slopes));
    return slopes;
  }

  double logNormaliser(double progress) {
    return coordinates.stream().mapToDouble(coordinate -> coordinate.logNormaliser(progress)).sum();
  }

  /** Systematic resampling: each particle gets children in proportion to its weight. */
  void resample(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double offset = space.random().nextDouble();
    int[] firstChild = new int[particles + 1];
    double sum = 0;
    for (int parent = 0; parent < particles; parent++) {
      sum += weights[parent];
      firstChild[parent + 1] = Math.min(particles, (int) (sum / total * particles + offset));
    }
    coordinates.forEach(coordinate -> coordinate.resample(firstChild));
  }

  /**
   * The lanes in which other logic fails, with the leaves that it does not share drawn for real.
   */
  long[] alsoFail(CompiledBranch other) {
    Population rest =
        new Population(other, Inflation.uniform(other.eventCircuit().circuit(), 0), space.random());
    rest.draw(1);
    rest.severities.putAll(severities);
    rest.lucks.replaceAll(lucks::getOrDefault);
    other
        .registers()
        .forEach(
            (leaf, register) -> {
              Integer own = logic.registers().get(leaf);
              if (own != null) {
                System.arraycopy(
                    space.register(own),
                    0,
                    rest.space.register(register),
                    0,
                    particles / Long.SIZE);
              }
            });
    return rest.judge();
  }

  private long[] judge() {
    lucks.forEach(
        (leaf, ownDraw) -> {
          UniformCoordinate severity =
              requireNonNull(
                  severities.get(requireNonNull(logic.eventCircuit().exposed().get(leaf)).group()));
          long[] failed = space.register(requireNonNull(logic.registers().get(leaf)));
          Arrays.fill(failed, 0);
          for (int lane = 0; lane < particles; lane++) {
            failed[lane >>> 6] |= severity.effect(lane) < ownDraw.effect(lane) ? 1L << lane : 0;
          }
        });
    return logic.judge(space);
  }
}
