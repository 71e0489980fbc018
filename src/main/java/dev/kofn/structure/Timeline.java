package dev.kofn.structure;

import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * What a case needs when the order of events matters, and not only the parts' final states.
 *
 * <p>A part with a life fails by its own hazard, which is that of its lifetime times its own share,
 * its load or dormancy, and any random factor; or by a common event, which load and dormancy do not
 * touch. A part with no life is drawn once, and keeps its state.
 *
 * @param question what is asked of a history
 * @param end the time at which it is judged, or up to which; infinite for the long run or a whole
 *     life
 * @param loads the groups whose hazard depends on how many of them work
 * @param spares the groups of which only some run
 * @param queues the groups that wait for a repairer
 * @param commonEvents the events that can fail several parts at once
 * @param factors the groups whose hazard has a random factor, no two of which overlap
 * @param ownShares for each leaf that has given part of its constant rate to common events, the
 *     share that is left
 */
public record Timeline(
    Question question,
    double end,
    List<Load> loads,
    List<Spares> spares,
    List<RepairQueue> queues,
    List<CommonEvent> commonEvents,
    List<RandomFactor> factors,
    Map<Integer, Double> ownShares) {

  /** With w members working, each one's own hazard is multiplied by {@code multipliers[w]}. */
  public record Load(int[] members, double[] multipliers) {}

  /**
   * Only so many members run. Spares are called in order, age slowly, and may fail to start.
   *
   * @param stops whether one failed start ends the call, and fails every spare that then waits
   */
  public record Spares(
      int[] members, int active, double dormant, Probability starts, boolean stops) {}

  /** At most so many members are under repair, first come first served. */
  public record RepairQueue(int[] members, int repairers) {}

  /**
   * A Poisson stream of events. Each strikes a uniformly random set of so many members, and fails
   * each of them that works, waiting spares too, with a probability. Those fail at one moment, and
   * join a queue for repair in the order in which they were written.
   *
   * @param factor the number of the random factor that multiplies the rate, or -1
   */
  public record CommonEvent(int[] members, int size, double rate, Probability fails, int factor) {}

  /**
   * Each history draws one standard normal value, whose function multiplies the members' hazards.
   */
  public record RandomFactor(int[] members, DoubleUnaryOperator ofNormal) {}

  /** The timeline of a scenario in which no part bears on another. */
  public static Timeline of(Scenario scenario) {
    return new Timeline(
        Question.of(scenario),
        scenario.time().orElse(Double.POSITIVE_INFINITY),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Map.of());
  }

  /** The share of a part's hazard that is its own. */
  public double ownShare(int leaf) {
    return ownShares.getOrDefault(leaf, 1.0);
  }

  /** The same dependence, with another question. */
  public Timeline asking(Question other, double otherEnd) {
    return new Timeline(other, otherEnd, loads, spares, queues, commonEvents, factors, ownShares);
  }

  /** The same dependence, up to the system's first failure. */
  public Timeline untilFailure() {
    return asking(Question.LASTS, Double.POSITIVE_INFINITY);
  }
}
