package dev.kofn;

import dev.kofn.TimedBruteForce.Crews;
import dev.kofn.TimedBruteForce.Event;
import dev.kofn.TimedBruteForce.LoadSharing;
import dev.kofn.TimedBruteForce.Rates;
import dev.kofn.TimedBruteForce.Standby;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficient;

/** A small random system with lives, repair and models over time, and its answer by brute force. */
public final class RandomTimedScenario {
  private static final List<String> SYSTEMS =
      List.of(
          "{at_least: %d, of: [2 x a, b, c, d]}",
          "{at_least: %d, of: [3 x a, b, {any_of: [c, d]}]}",
          "{at_least: %d, of: [{all_of: [a, d]}, 2 x b, {any_of: 2 x c}]}",
          "{any_of: [{at_least: %d, of: [a, 2 x b]}, {all_of: [d, c]}]}",
          "{all_of: [{any_of: [a, b]}, {at_least: %d, of: [b, c, d, a]}]}",
          "{any_of: [{exactly: %d, of: [2 x a, c]}, {all_of: [b, d]}]}",
          "{at_least: %d, of: [2 x pair, c, d]}",
          "{all_of: [{any_of: 2 x pair}, {at_most: %d, of: [c, d]}]}");
  private static final List<String> AGEING = List.of("a", "b", "c");
  private static final double BARE = 0.9;

  private enum Question {
    RELIABILITY,
    AVAILABILITY,
    AVERAGE,
    LONG_RUN
  }

  private final Random random;
  private final Question question;
  private final double time;
  private final Map<String, Rates> rates = new TreeMap<>();
  private final List<String> models = new ArrayList<>();
  private final String plain;
  private final BruteForce logic;
  private final List<Event> events = new ArrayList<>();
  private final Map<Integer, Double> commonRates = new HashMap<>();
  private final TimedBruteForce chain;

  public RandomTimedScenario(long seed) {
    random = new Random(seed);
    question = pick(List.of(Question.values()));
    time = pick(List.of(0.3, 1.0, 2.0));
    boolean upkeep = question != Question.LONG_RUN && random.nextBoolean();
    // Few rates, so that parts are often alike and the exact engine has something to lump.
    for (String name : AGEING) {
      boolean repaired = question == Question.LONG_RUN || random.nextInt(4) > 0;
      boolean tested = upkeep && random.nextBoolean();
      rates.put(
          name,
          new Rates(
              pick(List.of(0.5, 1.0)),
              repaired ? pick(List.of(2, 4)) : 0,
              upkeep && random.nextInt(4) == 0 ? 0.75 : 1,
              tested ? pick(List.of(0.25, 0.375)) : 0,
              pick(List.of(0.0, 0.125, 0.25))));
    }
    rates.put("d", new Rates(0, 0, BARE, 0, 0));
    String system = pick(SYSTEMS);
    boolean pairs = system.contains("pair");
    plain =
        parts()
            + (pairs ? "blocks: {pair: {any_of: [a, b]}}\n" : "")
            + "system: "
            + system.formatted(1 + random.nextInt(pairs ? 2 : 3))
            + asked();
    logic = new BruteForce(Kofn.parse(plain));

    List<String> names = new ArrayList<>(AGEING);
    Collections.shuffle(names, random);
    int split = random.nextInt(names.size() + 1);
    for (int group = random.nextInt(3); group > 0; group--) {
      commonCause(AGEING.stream().filter(name -> random.nextInt(4) > 0).toList());
    }
    if (pairs && random.nextBoolean()) {
      shockWithinPairs();
    }
    chain =
        new TimedBruteForce(
            logic,
            IntStream.range(0, logic.parts().size()).mapToObj(this::ownRates).toList(),
            loadSharing(names.subList(0, split)),
            standby(upkeep ? List.of() : names.subList(split, names.size())),
            crews(AGEING.stream().filter(name -> rates.get(name).repair() > 0).toList()),
            events);
  }

  /** The scenario, whose last case is the one that {@link #failure} answers. */
  public String text() {
    return models.isEmpty() ? plain : Fixtures.with(plain, models.toArray(String[]::new));
  }

  public double failure() {
    return switch (question) {
      case RELIABILITY -> chain.unreliability(time);
      case AVAILABILITY -> chain.unavailability(time);
      case AVERAGE -> chain.averageUnavailability(time);
      case LONG_RUN -> chain.unavailabilityInTheLongRun();
    };
  }

  private String parts() {
    StringBuilder parts = new StringBuilder("parts:\n  d: " + BARE + "\n");
    for (String name : AGEING) {
      Rates part = rates.get(name);
      String repair = part.repair() > 0 ? ", mttr: " + 1 / part.repair() : "";
      String tests =
          part.interval() > 0
              ? ", test_interval: " + part.interval() + ", first_test: " + part.first()
              : "";
      String start =
          part.startsWorking() < 1 ? ", failed_at_start: " + (1 - part.startsWorking()) : "";
      parts.append(
          "  %s: {failure_rate: %s%s}\n".formatted(name, part.failure(), repair + tests + start));
    }
    return parts.toString();
  }

  private String asked() {
    String measure = question == Question.AVERAGE ? "average_availability" : "availability";
    return (question == Question.RELIABILITY ? "\n" : "\nmeasure: " + measure + "\n")
        + (question == Question.LONG_RUN ? "" : "time: " + time + "\n");
  }

  private Rates ownRates(int instance) {
    Rates whole = rates.get(logic.parts().get(instance).name());
    return new Rates(
        whole.failure() - commonRates.getOrDefault(instance, 0.0),
        whole.repair(),
        whole.startsWorking(),
        whole.interval(),
        whole.first());
  }

  /** A shock, a beta factor, or multiple Greek letters with an event for every subset. */
  private void commonCause(List<String> names) {
    List<Integer> members = instances(names);
    int size = members.size();
    if (size < 2) {
      return;
    }
    double[] each =
        names.stream().mapToDouble(name -> rates.get(name).failure()).sorted().distinct().toArray();
    String model;
    if (each.length == 1 && size >= 3 && random.nextBoolean()) {
      model = "mgl, factors: " + Collections.nCopies(size - 1, 0.25);
      for (int subset = 0; subset < 1 << size; subset++) {
        int bits = subset;
        int k = Integer.bitCount(bits);
        double share = Math.pow(0.25, k - 1) * (k < size ? 0.75 : 1);
        if (k > 1) {
          List<Integer> struck =
              IntStream.range(0, size)
                  .filter(i -> (bits >> i & 1) == 1)
                  .mapToObj(members::get)
                  .toList();
          add(
              new Event(struck, each[0] * share / BinomialCoefficient.value(size - 1, k - 1), 1),
              false);
        }
      }
    } else if (random.nextBoolean()) {
      model = "beta, beta: 0.2";
      add(new Event(members, 0.2 * each[0], 1), false);
    } else {
      boolean extra = random.nextBoolean();
      model = "shock, rate: 0.25, fails: 0.4, extra: " + extra;
      add(new Event(members, 0.25, 0.4), extra);
    }
    models.add("parts: " + names + ", over_time: true, model: " + model);
  }

  private void shockWithinPairs() {
    models.add("parts: [a, b], within: pair, over_time: true, model: shock, rate: 0.2, fails: 0.5");
    add(new Event(List.of(0, 1), 0.2, 0.5), false);
    add(new Event(List.of(2, 3), 0.2, 0.5), false);
  }

  private void add(Event event, boolean extra) {
    events.add(event);
    event
        .members()
        .forEach(
            member ->
                commonRates.merge(member, extra ? 0 : event.rate() * event.fails(), Double::sum));
  }

  private LoadSharing loadSharing(List<String> names) {
    double exponent = pick(List.of(0.5, 1.0));
    return new LoadSharing(maybe("load_sharing, exponent: " + exponent, names), exponent);
  }

  private Standby standby(List<String> names) {
    int active = instances(names).size() > 2 ? 1 + random.nextInt(2) : 1;
    double dormant = pick(List.of(0.0, 0.3));
    double starts = pick(List.of(1.0, 0.8));
    boolean stops = random.nextBoolean();
    String model =
        "standby, active: %d, dormant: %s, switch: %s, on_switch_failure: "
            + (stops ? "stop" : "next");
    return new Standby(
        maybe(model.formatted(active, dormant, starts), names), active, dormant, starts, stops);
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
