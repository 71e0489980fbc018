package dev.kofn.simulate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Rare parts that two to four series blocks share. Up to eight blocks take them as octets. The five
 * checks at five sigma raise a false alarm 3 times in a million.
 */
class SharedLeavesTest {
  private static final int PARTS = 300;
  private static final int TRIALS = 1 << 22;
  private static final double[] UNRELIABILITY = {0.003, 0.001};

  /** For each part, the blocks that need it. The first block needs half of them. */
  private static List<List<Integer>> readers(int blocks) {
    Random random = new Random(blocks);
    List<List<Integer>> readers = new ArrayList<>();
    for (int part = 0; part < PARTS; part++) {
      IntStream others =
          random.ints(1, blocks).distinct().limit(Math.min(blocks - 1, 2 + part % 2));
      readers.add(
          IntStream.concat(part < PARTS / 2 ? IntStream.of(0) : IntStream.empty(), others)
              .boxed()
              .toList());
    }
    return readers;
  }

  /** It works if the first block does, or else the second has failed and the last works. */
  private static Scenario scenario(int blocks, List<List<Integer>> readers) {
    StringBuilder text = new StringBuilder("parts:\n");
    for (int part = 0; part < PARTS; part++) {
      text.append("  p" + part + ": {unreliability: " + UNRELIABILITY[part % 5 / 4] + "}\n");
    }
    text.append("blocks:\n");
    for (int block = 0; block < blocks; block++) {
      int own = block;
      text.append(
          IntStream.range(0, PARTS)
              .filter(part -> readers.get(part).contains(own))
              .mapToObj(part -> "p" + part)
              .collect(joining(", ", "  b" + block + ": {all_of: [", "]}\n")));
    }
    String all = IntStream.range(0, blocks).mapToObj(block -> "b" + block).collect(joining(", "));
    return Kofn.parse(
        text
            + "system: {any_of: [b0, {all_of: [{not: b1}, b"
            + (blocks - 1)
            + "]}, {all_of: ["
            + all
            + "]}]}");
  }

  private static double allWork(List<List<Integer>> readers, Integer... blocks) {
    return IntStream.range(0, PARTS)
        .filter(part -> readers.get(part).stream().anyMatch(List.of(blocks)::contains))
        .mapToDouble(part -> 1 - UNRELIABILITY[part % 5 / 4])
        .reduce(1, (a, b) -> a * b);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 7, 8, 11})
  void eachBlockFailsWithItsOwnParts(int blocks) {
    List<List<Integer>> readers = readers(blocks);
    int last = blocks - 1;
    double works =
        allWork(readers, 0)
            + allWork(readers, last)
            - allWork(readers, 1, last)
            - allWork(readers, 0, last)
            + allWork(readers, 0, 1, last);
    Result result = Fixtures.last(direct(TRIALS).run(scenario(blocks, readers)));
    assertThat(result.simulated().pSuccess())
        .isCloseTo(works, within(5 * Math.sqrt(works * (1 - works) / TRIALS)));
  }

  /** A trace keeps each part's buffer, and so cannot use octets. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void aTraceTellsTheTrialsThatWereCounted(int blocks) {
    for (int trials : new int[] {100, 300, 1000}) {
      Result result =
          Fixtures.last(direct(trials).trace(trials).run(scenario(blocks, readers(blocks))));
      assertThat(result.trace())
          .filteredOn(story -> story.endsWith("The system fails."))
          .hasSize(result.simulated().failures().intValue());
    }
  }

  private static Kofn direct(int trials) {
    return Kofn.create().method(Method.DIRECT).withoutExact().trials(trials);
  }
}
