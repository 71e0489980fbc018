package dev.kofn.structure;

import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.util.List;

/**
 * What a case needs when the order of events matters, and not only the parts' final states.
 *
 * @param question what is asked of a history
 * @param end the time at which it is judged; infinite for the long run, or for a whole life
 * @param loads the groups whose hazard depends on how many of them work
 * @param spares the groups of which only some run
 * @param queues the groups that wait for a repairer
 */
public record Timeline(
    Question question,
    double end,
    List<Load> loads,
    List<Spares> spares,
    List<RepairQueue> queues) {

  /** With w members working, each one's hazard is multiplied by {@code multipliers[w]}. */
  public record Load(int[] members, double[] multipliers) {}

  /** Only so many members run. Spares are called in order, age slowly, and may fail to start. */
  public record Spares(int[] members, int active, double dormant, Probability starts) {}

  /** At most so many members are under repair, first come first served. */
  public record RepairQueue(int[] members, int repairers) {}

  /** The timeline of a scenario in which no part bears on another. */
  public static Timeline of(Scenario scenario) {
    return new Timeline(
        Question.of(scenario),
        scenario.time().orElse(Double.POSITIVE_INFINITY),
        List.of(),
        List.of(),
        List.of());
  }

  /** The same dependence, up to the system's first failure. */
  public Timeline untilFailure() {
    return new Timeline(Question.LASTS, Double.POSITIVE_INFINITY, loads, spares, queues);
  }
}
