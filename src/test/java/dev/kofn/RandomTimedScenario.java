package dev.kofn;

import dev.kofn.TimedBruteForce.Crews;
import dev.kofn.TimedBruteForce.LoadSharing;
import dev.kofn.TimedBruteForce.Rates;
import dev.kofn.TimedBruteForce.Standby;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A small random system with lives, repair and models over time, and its answer by brute force. */
public final class RandomTimedScenario {
  private static final List<String> SYSTEMS =
      List.of(
          "{at_least: %d, of: [2 x a, b, c, d]}",
          "{at_least: %d, of: [3 x a, b, {any_of: [c, d]}]}",
          "{at_least: %d, of: [{all_of: [a, d]}, 2 x b, {any_of: 2 x c}]}",
          "{any_of: [{at_least: %d, of: [a, 2 x b]}, {all_of: [d, c]}]}",
          "{all_of: [{any_of: [a, b]}, {at_least: %d, of: [b, c, d, a]}]}",
          "{any_of: [{exactly: %d, of: [2 x a, c]}, {all_of: [b, d]}]}");
  private static final List<String> AGEING = List.of("a", "b", "c");
  private static final double BARE = 0.9;

  private enum Question {
    RELIABILITY,
    AVAILABILITY,
    LONG_RUN
  }

  private final Random random;
  private final Question question;
  private final double time;
  private final Map<String, Rates> rates = new TreeMap<>();
  private final List<String> models = new ArrayList<>();
  private final String plain;
  private final BruteForce logic;
  private final TimedBruteForce chain;

  public RandomTimedScenario(long seed) {
    random = new Random(seed);
    question = pick(List.of(Question.values()));
    time = pick(List.of(0.3, 1.0, 2.0));
    // Few rates, so that parts are often alike and the exact engine has something to lump.
    for (String name : AGEING) {
      boolean repaired = question == Question.LONG_RUN || random.nextInt(4) > 0;
      rates.put(name, new Rates(pick(List.of(0.5, 1.0)), repaired ? pick(List.of(2, 4)) : 0, 1));
    }
    rates.put("d", new Rates(0, 0, BARE));
    plain = parts() + "system: " + pick(SYSTEMS).formatted(1 + random.nextInt(3)) + asked();
    logic = new BruteForce(Kofn.parse(plain));

    List<String> names = new ArrayList<>(AGEING);
    Collections.shuffle(names, random);
    int split = random.nextInt(names.size() + 1);
    chain =
        new TimedBruteForce(
            logic,
            logic.parts().stream().map(part -> rates.get(part.name())).toList(),
            loadSharing(names.subList(0, split)),
            standby(names.subList(split, names.size())),
            crews(AGEING.stream().filter(name -> rates.get(name).repair() > 0).toList()));
  }

  /** The scenario, whose last case is the one that {@link #failure} answers. */
  public String text() {
    return models.isEmpty() ? plain : Fixtures.with(plain, models.toArray(String[]::new));
  }

  public double failure() {
    return switch (question) {
      case RELIABILITY -> chain.unreliability(time);
      case AVAILABILITY -> chain.unavailability(time);
      case LONG_RUN -> chain.unavailabilityInTheLongRun();
    };
  }

  private String parts() {
    StringBuilder parts = new StringBuilder("parts:\n  d: " + BARE + "\n");
    for (String name : AGEING) {
      Rates part = rates.get(name);
      String repair = part.repair() > 0 ? ", mttr: " + 1 / part.repair() : "";
      parts.append("  %s: {failure_rate: %s%s}\n".formatted(name, part.failure(), repair));
    }
    return parts.toString();
  }

  private String asked() {
    return (question == Question.RELIABILITY ? "\n" : "\nmeasure: availability\n")
        + (question == Question.LONG_RUN ? "" : "time: " + time + "\n");
  }

  private LoadSharing loadSharing(List<String> names) {
    double exponent = pick(List.of(0.5, 1.0));
    return new LoadSharing(maybe("load_sharing, exponent: " + exponent, names), exponent);
  }

  private Standby standby(List<String> names) {
    int active = instances(names).size() > 2 ? 1 + random.nextInt(2) : 1;
    double dormant = pick(List.of(0.0, 0.3));
    double starts = pick(List.of(1.0, 0.8));
    String model = "standby, active: %d, dormant: %s, switch: %s";
    return new Standby(
        maybe(model.formatted(active, dormant, starts), names), active, dormant, starts);
  }

  private Crews crews(List<String> names) {
    int crews = 1 + random.nextInt(2);
    return new Crews(maybe("crews, crews: " + crews, names), crews);
  }

  /** Gives these parts the model two times in three, and returns its members. */
  private List<Integer> maybe(String model, List<String> names) {
    List<Integer> members = instances(names);
    if (members.size() < 2 || random.nextInt(3) == 0) {
      return List.of();
    }
    models.add("parts: " + names + ", model: " + model);
    return members;
  }

  /** In the order in which the system names them, which is the order in which spares are called. */
  private List<Integer> instances(List<String> names) {
    return IntStream.range(0, logic.parts().size())
        .filter(i -> names.contains(logic.parts().get(i).name()))
        .boxed()
        .toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
