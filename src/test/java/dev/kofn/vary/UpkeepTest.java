package dev.kofn.vary;

import static dev.kofn.Fixtures.assertClose;
import static dev.kofn.Fixtures.kofn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Probability;
import dev.kofn.report.words.Conclusion;
import dev.kofn.result.Method;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Solved;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps and searches over repairs, proof tests, shocks and what-ifs, against closed forms. */
class UpkeepTest {
  private static final double RATE = 1e-6;
  private static final String TESTED =
      "time: 87600 h\nsystem: x\nparts: {x: {failure_rate: 1e-6/h, test_interval: 1 year}}\n";
  private static final String AVERAGE = TESTED + "measure: average_availability\n";
  private static final String MOMENT = TESTED + "measure: availability\n";
  private static final String LONG_RUN =
      "measure: availability\nsystem: x\nparts: {x: {mttf: 952 h, mttr: 1 h}}\n";

  @TempDir Path folder;

  private static Solved solve(String scenario, String quantity, String target) {
    return Fixtures.last(
            Kofn.create()
                .solve(
                    quantity,
                    Kofn.parse(scenario).toBuilder().target(Probability.parse(target)).build()))
        .solution();
  }

  private static double swept(String scenario, String range) {
    return Fixtures.last(
            Kofn.create()
                .trials(100)
                .method(Method.DIRECT)
                .sweep(List.of(range), Kofn.parse(scenario)))
        .exact()
        .pFailure();
  }

  /** The expected downtime of a new part in a span with no test. */
  private static double downtime(double span) {
    return span + Math.expm1(-RATE * span) / RATE;
  }

  private static double average(double interval, double end) {
    return (Math.floor(end / interval) * downtime(interval) + downtime(end % interval)) / end;
  }

  @Test
  void eachKeyIsSweptInItsUnit() {
    assertClose(swept(AVERAGE, "x.test_interval=6 months"), average(4380, 87600));
    assertClose(swept(AVERAGE, "test_interval=3y"), average(26280, 87600));
    assertClose(swept(MOMENT, "x.first_test=100d"), -Math.expm1(-RATE * (8760 - 2400)));
    assertClose(swept(LONG_RUN, "x.repair.fixed=2d"), 0.048);
    assertClose(
        swept(Fixtures.with(LONG_RUN, "model: change, parts: x, to: {mttr: 4}"), "to.mttr=2d"),
        0.048);
    String life = "time: 1 h\nsystem: x\nparts: {x: {mttf: 1 h}}\n";
    assertClose(swept(life, "x.failed_at_start=0.5"), 1 - 0.5 / Math.E);
    assertClose(
        swept(
            Fixtures.with(life, "model: shock, parts: x, rate: 1, fails: 0.5, extra: true"),
            "rate=48/day"),
        -Math.expm1(-2));
  }

  @Test
  void theReportNamesTheUnitThatWasTyped() {
    Path file = Fixtures.write(folder, "s.yaml", AVERAGE);
    assertThat(
            kofn(
                    "sweep --vary x.test_interval=6months,12months --trials 100 --method direct"
                        + " --out",
                    folder,
                    file)
                .out())
        .contains("x.test_interval", "(months)", "independent ");
  }

  @Test
  void theLongestIntervalJustMeetsTheTarget() {
    Solved solved = solve(AVERAGE, "x.test_interval", "0.999");
    assertClose(average(solved.value().doubleValue(), 87600), 1e-3, 1e-8);
    assertThat(solved.others()).isEmpty();
    assertThat(solved.reason())
        .contains("for x.test_interval up to 20", "to the whole mission were tried");
  }

  @Test
  void atOneMomentTheFirstToothThatIsTooHighEndsTheIntervals() {
    // An age of 10,050 h misses the target, and the end comes that long after a test from 87600/8
    // on.
    Solved solved = solve(MOMENT, "x.test_interval", "0.99");
    assertClose(solved.value().doubleValue(), 87600.0 / 8, 1e-8);
    assertClose(solved.others().get(0).doubleValue(), (87600 + Math.log(0.99) / RATE) / 7, 1e-8);
  }

  @Test
  void theFirstTestMayComeOnlySoLate() {
    double first = solve(AVERAGE, "x.first_test", "0.99").value().doubleValue();
    assertClose(
        (downtime(first) + (87600 - first) * average(8760, 87600 - first)) / 87600, 0.01, 1e-8);
  }

  @Test
  void anAverageIsFollowedInTimeAndSaidNotToRepeat() {
    Solved solved = solve(AVERAGE, "time", "0.996");
    assertClose(average(8760, solved.value().doubleValue()), 0.004, 1e-8);
    assertThat(solved.reason()).contains("no further than").doesNotContain("repeats");
  }

  @Test
  void theLongestMissionIsFoundAcrossTests() {
    assertClose(solve(TESTED, "time", "0.9").value().doubleValue(), -Math.log(0.9) / RATE);
  }

  @Test
  void aStoppedSweepLooksForNoCrossings() {
    Progress stopped =
        new Progress() {
          @Override
          public boolean stopRequested() {
            return true;
          }
        };
    Results results =
        Kofn.create()
            .progress(stopped)
            .sweep(
                List.of("reliability=0.2,0.9"),
                Kofn.parse(Fixtures.kOfN(2, 3, "0.9")),
                Kofn.parse(Fixtures.kOfN(1, 1, "0.9")));
    assertThat(results.partial()).isTrue();
    assertThat(results.crossings()).isEmpty();
    assertThat(Conclusion.crossings(results)).isEmpty();
  }
}
