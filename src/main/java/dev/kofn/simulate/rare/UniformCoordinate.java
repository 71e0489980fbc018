package dev.kofn.simulate.rare;

import dev.kofn.simulate.Bits;
import dev.kofn.simulate.kernel.Workspace;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A group's severity or a member's own draw. The uniform is held as its negative logarithm, whose
 * exponential rate rises to 1 with the progress.
 */
final class UniformCoordinate implements Coordinate {
  private final DoubleUnaryOperator effect;
  private final double startRate;
  private final double[] depths;
  private final double[] effects;
  private final double[] depthsBefore;
  private final double[] effectsBefore;

  /** The effect is the function of the uniform that decides failures. */
  UniformCoordinate(int particles, double startRate, DoubleUnaryOperator effect) {
    this.effect = effect;
    this.startRate = startRate;
    this.depths = new double[particles];
    this.effects = new double[particles];
    this.depthsBefore = new double[particles];
    this.effectsBefore = new double[particles];
  }

  double effect(int lane) {
    return effects[lane];
  }

  private double rate(double progress) {
    return startRate + progress * (1 - startRate);
  }

  @Override
  public void draw(double progress, Workspace space) {
    for (int lane = 0; lane < depths.length; lane++) {
      set(lane, exponential(space.random()) / rate(progress));
    }
  }

  /**
   * Fresh draws alone would hardly ever reach a deep tail, so half of the moves are small steps.
   */
  @Override
  public void propose(double progress, Workspace space) {
    remember();
    UniformRandomProvider random = space.random();
    double rate = rate(progress);
    for (int lane = 0; lane < depths.length; lane++) {
      double step = random.nextDouble(-2, 2) / rate;
      if (random.nextBoolean()) {
        set(lane, exponential(random) / rate);
      } else if (depths[lane] + step > 0 && (step < 0 || exponential(random) > rate * step)) {
        set(lane, depths[lane] + step);
      }
    }
  }

  @Override
  public void keepOnly(long[] accepted) {
    for (int lane = 0; lane < depths.length; lane++) {
      if (!Bits.get(accepted, lane)) {
        depths[lane] = depthsBefore[lane];
        effects[lane] = effectsBefore[lane];
      }
    }
  }

  @Override
  public void addSlopes(double[] slopes) {
    for (int lane = 0; lane < depths.length; lane++) {
      slopes[lane] -= (1 - startRate) * depths[lane];
    }
  }

  @Override
  public double logNormaliser(double progress) {
    return -StrictMath.log(rate(progress));
  }

  @Override
  public void resample(int[] firstChild) {
    remember();
    for (int parent = 0; parent < depths.length; parent++) {
      Arrays.fill(depths, firstChild[parent], firstChild[parent + 1], depthsBefore[parent]);
      Arrays.fill(effects, firstChild[parent], firstChild[parent + 1], effectsBefore[parent]);
    }
  }

  private void remember() {
    System.arraycopy(depths, 0, depthsBefore, 0, depths.length);
    System.arraycopy(effects, 0, effectsBefore, 0, effects.length);
  }

  private void set(int lane, double depth) {
    depths[lane] = depth;
    effects[lane] = effect.applyAsDouble(StrictMath.exp(-depth));
  }

  private static double exponential(UniformRandomProvider random) {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
