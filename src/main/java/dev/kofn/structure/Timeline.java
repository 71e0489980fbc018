package dev.kofn.structure;

import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import java.util.List;

/**
 * What a case needs when the order of events matters, and not only the parts' final states.
 *
 * @param end the time at which the system is judged; infinite for the long run
 * @param throughout whether it must work all the way there, and not only then
 * @param loads the groups that share load
 * @param standbys the groups with waiting spares
 * @param crews the groups with few repair crews
 */
public record Timeline(
    double end, boolean throughout, List<Load> loads, List<Standby> standbys, List<Crews> crews) {
  /** With w of m members working, each one's hazard is multiplied by (m / w)^exponent. */
  public record Load(int[] members, double exponent) {}

  /** Only so many members run. Spares are called in order, age slowly, and may fail to start. */
  public record Standby(int[] members, int active, double dormant, Probability starts) {}

  /** At most so many members are under repair, first come first served. */
  public record Crews(int[] members, int crews) {}

  /** The same dependence, up to the system's first failure. */
  public Timeline untilFailure() {
    return new Timeline(Double.POSITIVE_INFINITY, true, loads, standbys, crews);
  }

  /** The timeline of a scenario in which no part bears on another. */
  public static Timeline of(Scenario scenario) {
    return new TimeModels(scenario).timeline();
  }
}
