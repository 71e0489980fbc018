package dev.kofn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.model.Scenario;
import dev.kofn.result.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario reaches --resume and Spark as its own text, which must lose no key. */
class StoredUpkeepTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test_interval: 3 days, first_test: 1 day, failed_at_start: 0.1 | model: beta, beta: 0.2,"
            + " extra: true | average_availability",
        "repair: {fixed: 2 days} | model: shock, rate: 0.1/day, fails: 0.5 | reliability",
        "repair: {lognormal: {mu: 3, sigma: 1, unit: h}} | model: uncertain, error_factor: 3,"
            + " over_time: true | availability",
        "repair: {weibull: {shape: 2, scale: 30 h}} | model: standby, active: 1, switch: 0.5,"
            + " on_switch_failure: stop | reliability",
        "mttr: 1 day | model: change, to: {repair: {fixed: 5 h}, weibull: {shape: 2, scale: 1"
            + " week}} | availability"
      })
  void aResumedRunIsTheUnbrokenOne(String keys, String model, String measure) {
    String text =
        Fixtures.with(
            "time: 10 days\nmeasure: "
                + measure
                + "\n"
                + Fixtures.kOfN(1, 2, "{mttf: 8 days, " + keys + "}"),
            "parts: x, " + model);
    Scenario scenario = Kofn.parse(text);
    Results unbroken = Kofn.create().trials(100).run(scenario);
    Results fromText = Kofn.create().trials(100).run(Kofn.parse(scenario.toText()));
    assertThat(fromText).isEqualTo(unbroken);
    assertThat(Kofn.create().resume(unbroken)).isEqualTo(unbroken);
  }
}
