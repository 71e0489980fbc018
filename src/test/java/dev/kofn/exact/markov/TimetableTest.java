package dev.kofn.exact.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.model.ProofTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static ProofTest every(double interval, double first) {
    return new ProofTest(interval, first);
  }

  @Test
  void roundsAreTheMomentsAtWhichAnyTestFalls() {
    ProofTest early = every(4, 1);
    ProofTest late = every(6, 11);
    int[] times =
        IntStream.range(1, 100).filter(t -> t % 4 == 1 || t >= 11 && t % 6 == 5).toArray();
    Timetable timetable = new Timetable(List.of(early, late, early), 100);
    assertThat(timetable.lead()).isEqualTo(3);
    assertThat(timetable.cycle()).isEqualTo(4);
    assertThat(timetable.time(-1)).isZero();
    for (int round = 0; round < times.length; round++) {
      int time = times[round];
      int gap = time - (round == 0 ? 0 : times[round - 1]);
      assertThat(timetable.time(round)).isEqualTo(time);
      assertThat(timetable.gapBefore(round)).isEqualTo(gap);
      assertThat(timetable.count(Moment.before(time))).isEqualTo(round);
      assertThat(timetable.count(Moment.after(time, 0))).isEqualTo(round + 1);
      assertThat(timetable.sinceLast(Moment.before(time))).isEqualTo(gap);
      assertThat(timetable.sinceLast(Moment.after(time, 0.5))).isEqualTo(0.5);
      assertThat(timetable.tests(round).contains(early)).isEqualTo(time % 4 == 1);
      assertThat(timetable.tests(round).contains(late)).isEqualTo(time >= 11 && time % 6 == 5);
    }
  }

  /** In doubles, three times 0.1 is above 0.3. */
  @Test
  void testsThatDifferByRoundingAreOneRound() {
    Timetable timetable = new Timetable(List.of(every(0.1, 0.1), every(0.3, 0.3)), 10);
    assertThat(timetable.cycle()).isEqualTo(3);
    assertThat(timetable.count(Moment.before(0.3))).isEqualTo(2);
    assertThat(timetable.count(Moment.after(0.3, 0))).isEqualTo(3);
    assertThat(Moment.after(0.3, 0).count(every(0.1, 0.1))).isEqualTo(3);
    assertThat(Moment.after(0.1 + 0.2, 0).since(0.3, 0.1)).isZero();
  }

  @Test
  void intervalsWithNoCommonPeriodAreListedUpToALimit() {
    List<ProofTest> tests = List.of(every(1, 1), every(Math.PI, Math.PI), every(1, 50));
    assertThat(new Timetable(tests, 10)).returns(13, Timetable::lead).returns(0, Timetable::cycle);
    assertThatThrownBy(() -> new Timetable(tests, 1e6)).hasMessageContaining("too many");
    assertThatThrownBy(() -> new Timetable(List.of(every(1, 1), every(2, 0.5)), 1.5e9))
        .hasMessageContaining("too many");
  }
}
