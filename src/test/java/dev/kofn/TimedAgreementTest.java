package dev.kofn;

import static dev.kofn.Fixtures.assertFits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.result.Method;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

class TimedAgreementTest {
  @Property(tries = 60, seed = "1")
  void theLumpedChainGivesWhatTheUnlumpedOneDoes(@ForAll long seed) {
    RandomTimedScenario random = new RandomTimedScenario(seed);
    double expected = random.failure();
    assertThat(Fixtures.failure(random.text()))
        .as(random.text())
        .isCloseTo(expected, within(1e-9 * expected + 1e-12));
  }

  /** 20 comparisons at five sigma: false alarms about 1 in 100,000. */
  @Property(tries = 20, seed = "2")
  @Tag("slow")
  void historiesFitTheUnlumpedChain(@ForAll long seed) {
    RandomTimedScenario random = new RandomTimedScenario(seed);
    Kofn kofn = Kofn.create().method(Method.DIRECT).withoutExact().trials(10_000);
    assertFits(
        Fixtures.last(kofn.run(Kofn.parse(random.text()))).simulated(),
        Math.min(1, random.failure()));
  }
}
