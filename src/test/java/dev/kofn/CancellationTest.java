package dev.kofn;

import static dev.kofn.Fixtures.kOfN;
import static dev.kofn.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kofn.model.Scenario;
import dev.kofn.result.Engine;
import dev.kofn.result.Method;
import dev.kofn.result.Progress;
import dev.kofn.result.Results;
import dev.kofn.result.Working;
import dev.kofn.support.Stop;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No clock is read: each stop is made from inside the phase that it must end. */
class CancellationTest {
  private static final String STATIC = kOfN(2, 3, "0.9");
  private static final String CORRELATED =
      with(STATIC, "model: correlated, parts: x, correlation: 0.3");
  private static final String CREWS =
      with(
          kOfN(2, 3, "{mttf: 100, mttr: 5}") + "measure: availability\n",
          "model: crews, parts: x, crews: 1");

  private static boolean isIn(String phase) {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith("." + phase)));
  }

  private static Scenario overlappingVotes() {
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "p" + i).toList();
    return Kofn.parse(
        "parts: {%s: 0.9}\nsystem: {any_of: [{at_least: 20, of: %s}, {at_least: 20, of: %s}]}"
            .formatted(String.join(": 0.9, ", names), names.subList(0, 35), names.subList(5, 40)));
  }

  private static Arguments phase(String name, Function<Kofn, Object> work) {
    return arguments(name, work);
  }

  static Stream<Arguments> phases() {
    Scenario plain = Kofn.parse(STATIC);
    Scenario crews = Kofn.parse(CREWS);
    return Stream.of(
        phase("Expansion", kofn -> kofn.exact(plain)),
        phase("Bdd", kofn -> kofn.exact(overlappingVotes())),
        phase("Quadrature", kofn -> kofn.exact(Kofn.parse(CORRELATED))),
        phase("MarkovChain", kofn -> kofn.exact(crews)),
        phase("Stationary", kofn -> kofn.exact(crews)),
        phase(
            "Transient",
            kofn -> kofn.exact(Kofn.load(Path.of("scenarios/load-sharing-pumps.yaml")))),
        phase("Polynomials", kofn -> kofn.show(Working.POLYNOMIAL).exact(plain)),
        phase(
            "Design",
            kofn ->
                kofn.solve("time", Kofn.parse(kOfN(2, 3, "{mttf: 9}") + "time: 1\ntarget: 0.9"))),
        phase(
            "ModelFit",
            kofn ->
                kofn.fit(Kofn.loadObservations(Path.of("scenarios/tables/missions.csv"), null))),
        phase("WarmUp", kofn -> kofn.run(crews)),
        phase("Program", kofn -> kofn.run(plain)),
        phase("PlainLoop", kofn -> kofn.engine(Engine.PLAIN).run(plain)),
        phase("Annealing", kofn -> kofn.method(Method.RARE).run(plain)),
        phase("WeightWindow", kofn -> kofn.method(Method.RARE).run(crews)),
        phase("Frame", kofn -> Report.of(kofn.exact(plain)).page()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("phases")
  void aTokenEndsThePhaseAndItsThreads(String phase, Function<Kofn, Object> work) {
    Cancellation token = new Cancellation();
    Kofn kofn = Kofn.create().trials(200_000).threads(3);
    Runnable cancelInPhase =
        () -> {
          if (isIn(phase)) {
            token.cancel();
          }
        };
    assertThatThrownBy(() -> Stop.guarded(cancelInPhase, () -> token.call(() -> work.apply(kofn))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("kofn-"));
  }

  @Test
  void theSetterAndAnInterruptBothEndACommand() {
    Scenario scenario = Kofn.parse(STATIC);
    Cancellation token = new Cancellation();
    token.cancel();
    assertThatThrownBy(() -> Kofn.create().cancellation(token).run(scenario))
        .isInstanceOf(CancellationException.class);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Kofn.create().run(scenario)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Transient", "Headcount"})
  void aStopInsideAPhaseResumesToTheBytesOfAnUnbrokenRun(String phase) {
    Scenario scenario = Kofn.load(Path.of("scenarios/load-sharing-pumps.yaml"));
    AtomicBoolean stopped = new AtomicBoolean();
    Progress inPhase =
        new Progress() {
          @Override
          public boolean stopRequested() {
            stopped.compareAndSet(false, isIn(phase));
            return stopped.get();
          }
        };
    Results partial = Kofn.create().trials(2000).progress(inPhase).run(scenario);
    assertThat(partial.partial()).isTrue();
    assertThat(partial.get("wear grows with load").simulated()).isNull();
    assertThat(Report.of(partial).page()).contains("PARTIAL");
    assertThat(Report.of(Kofn.create().resume(partial)).json())
        .isEqualTo(Report.of(Kofn.create().trials(2000).run(scenario)).json());
  }
}
