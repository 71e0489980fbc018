package dev.kofn.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kofn.Kofn;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.Repair;
import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Interval;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Marginal;
import dev.kofn.result.Method;
import dev.kofn.result.Moment;
import dev.kofn.result.Options;
import dev.kofn.result.Progress;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Verdict;
import dev.kofn.simulate.SampledStates;
import dev.kofn.structure.Cases;
import dev.kofn.structure.FinalState;
import dev.kofn.structure.Layout;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Resumption;
import dev.kofn.study.estimate.Settings;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command here raises a false alarm once in 10,000 seeds. */
class WitnessTest {
  private static final String PAIR = "parts: {a: {%s}}\nsystem: {any_of: [2 x a]}\n%s\n";
  private static final String SHARED_CAUSE =
      "contrasts: {shared: {model: beta, parts: [a], beta: 0.3}}";

  static Settings settings(Method method) {
    Options options =
        new Options(
            1_000_000,
            null,
            IntervalMethod.CLOPPER_PEARSON,
            method,
            Engine.PLAIN,
            true,
            List.of(),
            null,
            0,
            List.of());
    return new Settings(1, 0.95, options, 1, Progress.NONE, List.of(), Resumption.NONE, null);
  }

  /** The closed forms of a scenario, with every probability of failure 5% too high. */
  private static Layout wrong(Scenario scenario) {
    Layout right = ClosedForms.layout(scenario);
    Probability planted =
        Probability.of(1.05 * right.circuit().works(right.leaves()[0]).complement()).not();
    return right.with(
        new FinalState() {
          @Override
          protected Probability survives(Lifetime lifetime, double age) {
            return planted;
          }

          @Override
          protected Probability availableAt(Behaviour.WithLife part, double time) {
            return planted;
          }

          @Override
          protected Probability availableInLongRun(Lifetime lifetime, Repair repair) {
            return planted;
          }
        });
  }

  private static Results judged(Layout layout, Settings settings, Step step) {
    List<Findings> findings =
        new Prepared(layout, new Cases(List.of()).of(layout))
            .examine(settings, null, List.of((subject, known) -> known.solving(subject), step));
    return Judge.results("run", settings, findings, List.of(), List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weibull: {shape: 2, scale: 9}          | time: 6                       | DIRECT
          weibull: {shape: 2, scale: 9}          | time: 0.01                    | RARE
          lognormal: {mu: 2, sigma: 1}           | time: 6                       | DIRECT
          weibull: {shape: 2, scale: 9}, mttr: 4 | measure: availability         | DIRECT
          mttf: 9, mttr: 4                       | measure: availability;time: 6 | DIRECT
          """)
  void anErrorInAClosedFormIsSeenInEveryCase(String figures, String question, Method method) {
    Scenario scenario =
        Kofn.parse(PAIR.formatted(figures, question.replace(";", "\n")) + SHARED_CAUSE);
    Settings settings = settings(method);
    Step simulate =
        (subject, known) ->
            known.with(
                new Estimator(settings, known.key(), subject).estimate(Estimator.Detail.NONE));
    assertThat(judged(wrong(scenario), settings, simulate).results())
        .extracting(Result::verdict)
        .containsExactly(Verdict.DISAGREES, Verdict.DISAGREES);
    assertThat(judged(ClosedForms.layout(scenario), settings, simulate).results())
        .extracting(Result::verdict)
        .containsExactly(Verdict.AGREES, Verdict.AGREES);
  }

  @Test
  void aWrongMarginalAloneFailsTheCommand() {
    Settings settings = settings(Method.DIRECT);
    Results results =
        judged(
            wrong(Kofn.parse(PAIR.formatted("mttf: 9", "time: 6") + SHARED_CAUSE)),
            settings,
            (subject, known) -> known.with(new Marginals(settings, subject, known, true).find()));
    assertThat(results.get("shared").parts())
        .extracting(Marginal::verdict)
        .containsExactly(Verdict.DISAGREES);
    assertThat(results.passed()).isFalse();
  }

  @Test
  void theMeanLifeAndEachPointOfTheCurveAreJudged() {
    Result result =
        new Study(settings(Method.DIRECT))
            .run(List.of(Kofn.parse(PAIR.formatted("mttf: 10", "time: 9"))))
            .first();
    assertThat(result.mttf().exact()).isEqualTo(15);
    assertThat(result.mttf().verdict()).isEqualTo(Verdict.AGREES);
    assertThat(result.curve()).hasSize(20).extracting(Moment::verdict).containsOnly(Verdict.AGREES);
  }

  @ParameterizedTest
  @CsvSource({"1, DISAGREES", "3, AGREES"})
  void allTestsShareTheFalseAlarmRate(int points, Verdict expected) {
    Finding.Row<Moment> row =
        new Finding.Row<>(
            new Comparison(5e-5, true),
            verdict -> new Moment(1, 0.5, 0.5, new Interval(0, 1), 5e-5, verdict));
    Results results =
        judged(
            ClosedForms.layout(Kofn.parse(PAIR.formatted("mttf: 10", "time: 9"))),
            settings(Method.DIRECT),
            (subject, known) ->
                known.with(
                    Finding.ofRows(
                        Collections.nCopies(points, row),
                        (result, curve) -> result.curve = curve)));
    assertThat(results.first().curve()).extracting(Moment::verdict).containsOnly(expected);
    assertThat(results.passed()).isEqualTo(expected == Verdict.AGREES);
  }

  @Test
  void theTwoRoutesAskALifeForDifferentThings() {
    assertThat(asked(SampledStates.class)).containsOnly("ageAt", "durationAt");
    assertThat(asked(ClosedForms.class)).containsOnly("hazardBy", "mean");
  }

  private static Stream<String> asked(Class<?> route) {
    return new ClassFileImporter()
        .importClass(route).getAccessesFromSelf().stream()
            .filter(
                access ->
                    access.getTargetOwner().isEquivalentTo(Lifetime.class)
                        || access.getTargetOwner().isEquivalentTo(Repair.class))
            .map(access -> access.getName());
  }
}
