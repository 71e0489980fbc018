package dev.kofn.study.estimate;

import dev.kofn.model.Probability;
import dev.kofn.result.Simulated;
import dev.kofn.simulate.Tally;
import dev.kofn.stats.BinomialTest;
import java.util.ArrayList;
import java.util.List;

/** The evidence of counting failures in independent trials. */
public record DirectEvidence(Tally tally, @Override Simulated summary) implements Evidence {
  /** With fewer of the rarer outcome, a value that is wrong by half would agree too. */
  private static final int FEWEST_EXPECTED = 10;

  /** The trials at which the convergence chart begins. */
  private static final int FIRST_POINT = 100;

  /** The evidence of these counts. */
  public static DirectEvidence of(Tally tally, Settings settings, boolean withConvergence) {
    List<Simulated.Point> points = new ArrayList<>();
    long failures = 0;
    for (int stage = 0; withConvergence && Tally.checkpoint(stage) < tally.trials(); stage++) {
      failures += tally.failuresByStage()[stage];
      if (Tally.checkpoint(stage) >= FIRST_POINT) {
        points.add(point(failures, Tally.checkpoint(stage), settings));
      }
    }
    Simulated.Point last = point(tally.failures(), tally.trials(), settings);
    double success = (double) (tally.trials() - tally.failures()) / (double) tally.trials();
    return new DirectEvidence(
        tally,
        new Simulated(
            "direct",
            tally.trials(),
            tally.failures(),
            success,
            last.pFailure(),
            last.interval(),
            points));
  }

  private static Simulated.Point point(long failures, long trials, Settings settings) {
    return new Simulated.Point(
        trials, (double) failures / (double) trials, settings.interval(failures, trials));
  }

  @Override
  public double pValue(Probability failure) {
    return BinomialTest.pValue(tally.failures(), tally.trials(), failure);
  }

  @Override
  public boolean canConfirm(Probability failure) {
    return canConfirm(tally.trials(), failure);
  }

  /** Whether so many trials are enough for agreement with a probability to mean something. */
  public static boolean canConfirm(long trials, Probability chance) {
    // The margin keeps an expectation of exactly ten from rounding to just below it.
    return chance.smaller() == 0
        || chance.smaller() * (double) trials >= FEWEST_EXPECTED * (1 - 1e-12);
  }

  @Override
  public Evidence plus(Evidence other, Settings settings) {
    return of(tally.plus(((DirectEvidence) other).tally), settings, false);
  }
}
