package dev.kofn.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.Probability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each model declares over time, by hand. The part x fails at the rate 0.01, y at 0.02. */
class DynamicsTest {
  /** Writes down each call, with its numbers to six digits. */
  private record Notes(List<String> calls) implements Dynamics {
    private void note(Object... words) {
      calls.add(Stream.of(words).map(Notes::spell).collect(Collectors.joining(" ")));
    }

    private static String spell(Object word) {
      return word instanceof Double number
          ? new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString()
          : word.toString();
    }

    @Override
    public void scaleHazard(IntToDoubleFunction byWorking) {
      note("scale", byWorking.applyAsDouble(1), byWorking.applyAsDouble(2));
    }

    @Override
    public void keepSpares(int running, double dormancy, Probability starts, boolean stops) {
      note("spares", running, dormancy, starts.value(), stops);
    }

    @Override
    public void strike(int size, double rate, Probability fails, boolean extra) {
      note("strike", size, rate, fails.value(), extra);
    }

    @Override
    public void drawHazardFactor(DoubleUnaryOperator ofNormal) {
      note("factor", ofNormal.applyAsDouble(0), ofNormal.applyAsDouble(3));
    }

    @Override
    public void limitRepairs(int repairers) {
      note("repairers", repairers);
    }
  }

  private static String act(String model, String keys, String members) {
    Notes notes = new Notes(new ArrayList<>());
    ((DynamicModel) Groups.model(model)).act(Groups.of(keys, members), notes);
    return String.join(", ", notes.calls());
  }

  /** The error factor is that of sigma 2, so the factor is exp(2 z - 2). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta         | beta=0.1                           | yxy | strike 3 0.001 1 false
          mgl          | factors=0.1 0.4                    | xxx | strike 2 0.0009 1 false, strike 3 0.0004 1 false
          mgl          | factors=0.1; extra=true            | xxx | strike 2 0.0015 1 true
          alpha        | factors=0.75 0.25                  | xx  | strike 2 0.004 1 false
          alpha        | factors=0.75 0.25; testing=staggered | xx | strike 2 0.0025 1 false
          shock        | rate=12/day; fails=0.3; extra=true | xw  | strike 2 0.5 0.3 true
          uncertain    | error_factor=26.83500666243771     | xw  | factor 0.135335 54.5982
          load_sharing | exponent=2                         | xxx | scale 9 2.25
          standby      | active=2; dormant=0.1; switch=0.9  | xxx | spares 2 0.1 0.9 false
          standby      | active=1; on_switch_failure=stop   | xx  | spares 1 0 1 true
          crews        | crews=2                            | xxx | repairers 2
          """)
  void aModelDeclaresWhatHappens(String model, String keys, String members, String calls) {
    assertThat(act(model, keys, members)).isEqualTo(calls);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mgl       | factors=0.1           | at the rates 0.01/hour and 0.02/hour
          phi       | factors=1             | the nearest that has is alpha
          shock     | chance=0.1; fails=0.1 | takes 'rate' in place of 'chance'
          uncertain | evidence=3            | takes 'error_factor' in place of 'evidence'
          standby   | active=3              | from 1 to 2
          """)
  void whatHasNoMeaningOverTimeIsRefused(String model, String keys, String reason) {
    assertThatThrownBy(() -> act(model, keys, "yx")).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "crews, crews=1, true",
    "beta, beta=0.1, false",
    "beta, over_time=true, true",
    "shock, chance=0.1, false",
    "shock, rate=1, true",
    "shock, over_time=true, true",
    "phi, factors=1, false"
  })
  void itsKeysSayWhetherItNeedsHistories(String model, String keys, boolean needs) {
    assertThat(((DynamicModel) Groups.model(model)).needsHistories(Groups.of(keys, 0.1)))
        .isEqualTo(needs);
  }
}
