package dev.kofn.dependence;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import java.util.function.IntToDoubleFunction;

/**
 * What a {@link DynamicModel} can do to its group. kofn implements this, and later versions may add
 * methods. Each throws {@link InputException} if another model has done the like to a member.
 *
 * @since 0.2.0
 */
public interface Dynamics {
  /**
   * Multiplies each member's own hazard, at its present age, by a factor that is 0 or more.
   *
   * @param byWorking the factor while that many members work, from 1 to the size of the group
   */
  void scaleHazard(IntToDoubleFunction byWorking);

  /**
   * Lets only so many members run. The others wait, count as working, and are called in order.
   *
   * @param dormancy how fast a waiting member ages, from 0 to 1
   * @param starts the probability that a member starts when it is called; if not, it has failed
   */
  void keepSpares(int running, double dormancy, Probability starts);

  /** Lets only so many members be under repair at once, first come first served. */
  void limitRepairs(int repairers);
}
