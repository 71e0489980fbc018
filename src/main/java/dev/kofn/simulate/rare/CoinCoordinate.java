package dev.kofn.simulate.rare;

import dev.kofn.model.Probability;
import dev.kofn.simulate.kernel.BernoulliLanes;
import dev.kofn.simulate.kernel.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whether an independent leaf has failed. Its logit moves linearly with the progress. */
final class CoinCoordinate implements Coordinate {
  private final long[] failed;
  private final long[] before;
  private final double startLogit;
  private final double slope;
  private double drawnAt = Double.NaN;
  private @Nullable BernoulliLanes lanes;

  CoinCoordinate(long[] failed, Probability inflated, Probability real) {
    this.failed = failed;
    this.before = new long[failed.length];
    this.startLogit = logit(inflated);
    this.slope = logit(real) - startLogit;
  }

  private static double logit(Probability chance) {
    return chance.hazard() - chance.not().hazard();
  }

  @Override
  public void draw(double progress, Workspace space) {
    if (lanes == null || progress != drawnAt) {
      lanes =
          new BernoulliLanes(
              Probability.ofOdds(StrictMath.exp(startLogit + progress * slope), 1), failed.length);
      drawnAt = progress;
    }
    lanes.draw(failed, space);
  }

  @Override
  public void propose(double progress, Workspace space) {
    System.arraycopy(failed, 0, before, 0, failed.length);
    draw(progress, space);
  }

  @Override
  public void keepOnly(long[] accepted) {
    for (int i = 0; i < failed.length; i++) {
      failed[i] = (failed[i] & accepted[i]) | (before[i] & ~accepted[i]);
    }
  }

  @Override
  public void addSlopes(double[] slopes) {
    for (int i = 0; i < failed.length && slope != 0; i++) {
      for (long bits = failed[i]; bits != 0; bits &= bits - 1) {
        slopes[i * Long.SIZE + Long.numberOfTrailingZeros(bits)] += slope;
      }
    }
  }

  @Override
  public double logNormaliser(double progress) {
    return StrictMath.log1p(StrictMath.exp(startLogit + progress * slope));
  }

  @Override
  public void resample(int[] firstChild) {
    System.arraycopy(failed, 0, before, 0, failed.length);
    Arrays.fill(failed, 0);
    for (int i = 0; i < before.length; i++) {
      for (long bits = before[i]; bits != 0; bits &= bits - 1) {
        int parent = i * Long.SIZE + Long.numberOfTrailingZeros(bits);
        for (int lane = firstChild[parent]; lane < firstChild[parent + 1]; lane++) {
          failed[lane >>> 6] |= 1L << lane;
        }
      }
    }
  }
}
