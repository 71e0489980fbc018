package dev.kofn.simulate.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.model.Probability;
import dev.kofn.simulate.Streams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchedDrawTest {
  private static final int BATCHES = 500;

  /** Ten comparisons at five sigma: false alarms about 1 in 170,000. */
  @ParameterizedTest
  @CsvSource({
    "0.149, 0.66, 6", // The two rests are nearly equal.
    "0.137, 0.657, 5", // The calm lanes have the larger rest.
    "0.128, 0.662, 5", // The shocked ones have.
    "0.25, 0.505, 2", // One kind has no rest.
    "0.25, 0.75, 2" // Neither has.
  })
  void eachKindOfLaneHasItsOwnProbability(double calm, double shocked, int digits) {
    Assembler code = new Assembler();
    int shock = code.draw(Probability.of(0.5));
    int drawn = new SwitchedDraw(calm, shocked, digits).emit(code.share(shock), code);
    Program program = code.finish();
    Workspace space = program.newWorkspace();
    space.startBlock(Streams.of(1).block(0));
    long[] lanes = new long[2];
    long[] set = new long[2];
    for (int batch = 0; batch < BATCHES; batch++) {
      program.run(space);
      for (int word = 0; word < program.words(); word++) {
        for (int kind = 0; kind < 2; kind++) {
          long ofKind = kind == 0 ? ~space.register(shock)[word] : space.register(shock)[word];
          lanes[kind] += Long.bitCount(ofKind);
          set[kind] += Long.bitCount(ofKind & space.register(drawn)[word]);
        }
      }
    }
    for (int kind = 0; kind < 2; kind++) {
      double p = kind == 0 ? calm : shocked;
      assertThat((double) set[kind] / lanes[kind])
          .isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / lanes[kind])));
    }
  }
}
