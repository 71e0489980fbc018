package dev.kofn.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each model tells the user of a group. The figures are worked out by hand. */
class ModelWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta         | beta=0.5                     | 0.19 0.5 | probability 0.1 (beta 0.5), fails both at once. Each keeps its own
          beta         | beta=0.5; split=probability  | 3 x 0.2  | probability 0.1 (beta 0.5), fails all 3 at once. Each one's failure probability falls
          beta         | beta=0.5; extra=true         | 2 x 0.2  | That comes on top
          beta         | beta=0.5                     | yx       | at the rate 0.005/hour (beta 0.5), fails both at once. This acts over time
          mgl          | factors=0.1 0.3              | 3 x 0.1  | by the Greek letters 0.1, 0.3. Each keeps
          alpha        | factors=0.9 0.1              | 3 x 0.1  | the alpha factors 0.9, 0.1 under non-staggered testing
          phi          | factors=0.9 0.1              | 3 x 0.1  | by the phi factors 0.9, 0.1. That may raise
          shock        | chance=0.1; fails=0.5        | 2 x 0.1  | probability 0.1 and then fails each with probability 0.5. Each keeps its own
          shock        | chance=1; fails=1; extra=yes | 2 x 0.1  | probability 1, on top of
          shock        | rate=2; fails=0.5            | xx       | rate 2/hour, and fail each with probability 0.5. Each keeps its total
          shock        | rate=2; fails=1; extra=yes   | xx       | probability 1, on top of
          correlated   | correlation=0.3              | 2 x 0.1  | latent correlation 0.3.
          uncertain    | evidence=20                  | 2 x 0.1  | a beta distribution worth 20 trials
          uncertain    | error_factor=3               | 2 x 0.1  | a lognormal with error factor 3, drawn anew
          uncertain    | error_factor=3               | xx       | mean 1 and error factor 3, which multiplies
          counts       | counts=1 2 1                 | 2 x 0.5  | Each keeps its own
          counts       | counts=1 2 1                 | 2 x 0.1  | from 0.1 to 0.5.
          standby      | active=1                     | xxx      | Only 1 runs at a time. A waiting spare does not age, and starts with probability 1.
          standby      | active=2; dormant=0.1        | xxx      | Only 2 run at a time. A waiting spare ages at 0.1 of
          standby      | active=1; on_switch_failure=stop | xx   | those that wait count as failed
          load_sharing | exponent=1.5                 | xxx      | multiplied by (3/w)^1.5.
          crews        | crews=2                      | xxx      | At most 2 can be under repair
          change       | to.mttr=4; other=1           | xx       | mttr: 4
          """)
  void itsSentenceSaysWhatItDoes(String model, String keys, String members, String words) {
    assertThat(Groups.model(model).describe(Groups.of(keys, members))).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mgl       | factors=0.1 0.2            | 2 x 0.1    | at most 1 factors for a group of 2, but has 2
          mgl       | factors=0.1                | 41 x 0.1   | at most 40 members
          mgl       | factors=0.1 0.1 0.1        | 40 x 0.1   | limit of 70,000 events
          alpha     | factors=0.9 0.098          | 2 x 0.1    | these sum to 0.998
          phi       | factors=0.9 0.099          | 2 x 0.1    | factors that sum to 1
          shock     | chance=1e-20; fails=0.5    | 0.1 1e-21  | more than its whole failure probability
          uncertain | evidence=1; error_factor=2 | 2 x 0.1    | either 'evidence' or 'error_factor'
          uncertain | ''                         | 2 x 0.1    | either 'evidence' or 'error_factor'
          uncertain | evidence=1                 | 2 x 1e-290 | 1e-280 or more
          counts    | counts=1 1                 | 2 x 0.1    | needs 3 counts for a group of 2
          crews     | crews=1                    | 2 x 0.1    | acts only over time
          """)
  void bothRoutesRefuseWhatHasNoMeaning(String name, String keys, String members, String reason) {
    DependenceModel model = Groups.model(name);
    Group group = Groups.of(keys, members);
    assertThatThrownBy(() -> model.law(group))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThatThrownBy(() -> model.mechanism(group)).hasMessageContaining(reason);
  }

  /** With sigma 1 and mean exp(-1/2), the cap takes 1/2 - exp(1/2) Phi(-1) of the mean. */
  @Test
  void aCapIsWarnedOfOnlyWhereItShows() {
    DependenceModel model = Groups.model("uncertain");
    String keys = "error_factor=5.180251602233015";
    assertThat(model.warnings(Groups.of(keys, Math.exp(-0.5))))
        .singleElement()
        .asString()
        .endsWith("by 23.8%.");
    assertThat(model.warnings(Groups.of(keys, 0.001))).isEmpty();
    assertThat(model.warnings(Groups.of(keys, "xx"))).isEmpty();
  }
}
