package dev.kofn;

import dev.kofn.model.Block;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small random systems with every kind of block, copies, and shared parts. */
public final class RandomScenarios {
  private static final int MOST_INSTANCES = 10;

  private final Random random;
  private final List<String> names = new ArrayList<>(List.of("a", "b", "c", "common"));

  private RandomScenarios(Random random) {
    this.random = random;
  }

  public static Scenario of(long seed) {
    return of(seed, false);
  }

  public static Scenario of(long seed, boolean identicalParts) {
    Random random = new Random(seed);
    while (true) {
      Scenario scenario = new RandomScenarios(random).scenario(identicalParts);
      if (new BruteForce(scenario).parts().size() <= MOST_INSTANCES) {
        return scenario;
      }
    }
  }

  private Scenario scenario(boolean identicalParts) {
    Scenario.Builder scenario = Scenario.named("random");
    Probability same = chance();
    for (String name : names) {
      Part part = Part.of(name, identicalParts ? same : chance());
      scenario.part(name.equals("common") ? part.asShared() : part);
    }
    for (String name : List.of("inner", "outer")) {
      scenario.block(name, block(1));
      names.add(name);
    }
    return scenario.system(block(2)).build();
  }

  private Probability chance() {
    return Probability.parse(
        random.nextInt(12) == 0 ? random.nextInt(2) + "/1" : 1 + random.nextInt(999) + "/1000");
  }

  private Block block(int depth) {
    if (random.nextInt(10) == 0) {
      return Block.not(one(depth));
    }
    if (random.nextInt(5) == 0) {
      return Block.network(
          "0",
          "1",
          IntStream.range(0, 3 + random.nextInt(4))
              .mapToObj(
                  link -> {
                    int from = link < 2 ? link : random.nextInt(5);
                    return new Block.Link(
                        "" + from,
                        "" + (from + 1 + random.nextInt(4)) % 5,
                        random.nextBoolean() ? one(depth) : Block.copies(1, "a"));
                  })
              .toArray(Block.Link[]::new));
    }
    Block[] members =
        Stream.generate(() -> member(depth)).limit(2 + random.nextInt(2)).toArray(Block[]::new);
    int size = Stream.of(members).mapToInt(Block::width).sum();
    return Block.vote(
        Relation.values()[random.nextInt(Relation.values().length)],
        1 + random.nextInt(size),
        members);
  }

  private Block member(int depth) {
    String name = name();
    return random.nextInt(3) == 0 && !name.equals("common")
        ? Block.copies(1 + random.nextInt(3), name)
        : one(depth);
  }

  private Block one(int depth) {
    return depth > 0 && random.nextInt(3) == 0 ? block(depth - 1) : Block.named(name());
  }

  private String name() {
    return names.get(random.nextInt(names.size()));
  }
}
