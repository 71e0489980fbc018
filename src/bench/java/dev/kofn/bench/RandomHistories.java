package dev.kofn.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes small random systems in which the order of events matters. */
final class RandomHistories {
  private static final List<String> SYSTEMS =
      List.of(
          "{at_least: 2, of: 4 x a}",
          "{at_least: 3, of: 6 x a}",
          "{any_of: [2 x a, b]}",
          "{at_least: 2, of: [a, a, b, c]}",
          "{all_of: [{any_of: 3 x a}, {any_of: [b, c]}]}",
          "{any_of: [{all_of: [a, b]}, {all_of: [a, c]}]}",
          "{any_of: [{at_least: 2, of: 3 x a}, {any_of: [b, c]}]}",
          "{at_least: 2, of: [{any_of: 2 x a}, b, c]}",
          "{any_of: [{all_of: [s, {any_of: 2 x a}]}, {all_of: [s, b]}, c]}",
          "{from: u, to: v, links: [[u, x, a], [u, y, a], [x, y, b], [x, v, c], [y, v," + " a]]}");

  private final Random random;
  private final boolean markov;
  private final double logLife;

  /**
   * Markov systems have an exact value, and are made rare. The others fail often enough for direct
   * trials to witness.
   */
  RandomHistories(long seed, boolean markov) {
    this.random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.markov = markov;
    this.logLife = markov ? 3 + 3 * random.nextDouble() : 2.1 + 0.6 * random.nextDouble();
  }

  String next() {
    String question =
        pick(
            "time: 1000",
            "time: 1000",
            "time: 300\nmeasure: availability",
            "time: 1000\nmeasure: average_availability",
            "measure: availability");
    boolean ends = question.startsWith("time");
    List<String> models = new ArrayList<>();
    String pace =
        pick(
            "",
            "",
            "load_sharing, exponent: " + pick("1", "2"),
            "standby, active: 1, dormant: "
                + pick("0", "0.3")
                + ", switch: "
                + (markov ? pick("1", "0.999") : pick("1", "0.8"))
                + ", on_switch_failure: "
                + pick("next", "stop"));
    String common =
        pick(
            "",
            "",
            "beta, over_time: true, beta: " + power(markov ? -7 : -2, -1),
            "shock, extra: true, fails: "
                + power(-2, 0)
                + ", rate: "
                + power(-logLife - 3, -logLife),
            "uncertain, over_time: true, error_factor: " + pick("3", "10"));
    String crews = pick("", "", "crews, crews: 1");
    for (String model : List.of(pace, common, crews)) {
      if (!model.isEmpty()) {
        models.add("{parts: a, model: " + model + "}");
      }
    }
    // Direct trials of ageing parts need too long a warm-up to witness the long run.
    boolean steady = !ends;
    boolean tested = ends && !pace.startsWith("standby");
    return "parts:\n  a: {%s}\n  b: {%s}\n  c: {%s}\n  s: {%s, shared: true}\nsystem: %s\n%s\n%s"
        .formatted(
            part(ends && crews.isEmpty(), tested, steady || common.startsWith("beta")),
            part(ends, ends, steady),
            random.nextInt(4) > 0
                ? part(ends, ends, steady)
                : (question.contains("measure") ? "unavailability: " : "unreliability: ")
                    + power(markov ? -5 : -2, -1),
            part(ends, ends, steady),
            SYSTEMS.get(random.nextInt(SYSTEMS.size())),
            question,
            models.isEmpty() ? "" : "contrasts: {c: " + models + "}\n");
  }

  private String part(boolean mayStayFailed, boolean mayBeTested, boolean steady) {
    String mean = power(logLife - 0.7, logLife + 0.7);
    String life =
        markov || steady
            ? "mttf: " + mean
            : pick(
                "mttf: " + mean,
                "weibull: {shape: " + pick("0.7", "1.5", "3") + ", scale: " + mean + "}",
                "lognormal: {mu: " + (2.3 * logLife) + ", sigma: 1}");
    if (mayStayFailed && random.nextInt(6) == 0) {
      return life;
    }
    String outage = power(markov ? 0 : 1, 2);
    String repair =
        markov
            ? "mttr: " + outage
            : pick(
                "mttr: " + outage,
                "repair: {fixed: " + outage + "}",
                "repair: {lognormal: {mu: 3, sigma: 1}}");
    String test =
        mayBeTested && random.nextInt(4) == 0
            ? ", test_interval: " + pick("100", "250") + ", first_test: " + pick("50", "100")
            : "";
    return life + ", " + repair + test;
  }

  private String power(double from, double to) {
    return String.format(
        Locale.ROOT, "%.3g", StrictMath.pow(10, from + (to - from) * random.nextDouble()));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
