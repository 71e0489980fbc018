package dev.kofn.dependence;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import java.util.function.DoubleUnaryOperator;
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
   * @param stops whether one failed start ends the call, and fails every member that then waits
   */
  void keepSpares(int running, double dormancy, Probability starts, boolean stops);

  /**
   * Adds a Poisson stream of events, each of which strikes a uniformly random set of the members.
   *
   * @param size how many members an event strikes
   * @param rate the events in a unit of time
   * @param fails the probability that it fails one that it strikes
   * @param extra whether these failures come on top of the members' own; if not, they are taken out
   *     of each one's rate, which must be constant
   */
  void strike(int size, double rate, Probability fails, boolean extra);

  /**
   * Multiplies the hazard of the whole group by a factor that each history draws once.
   *
   * @param ofNormal the factor, above 0, as a smooth function of a standard normal value
   */
  void drawHazardFactor(DoubleUnaryOperator ofNormal);

  /** Lets only so many members be under repair at once, first come first served. */
  void limitRepairs(int repairers);
}
