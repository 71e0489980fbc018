package dev.kofn.model;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The units that a scenario names, from which its bare numbers take theirs. */
final class UnitsInUse {
  /** For each unit, the first figure that named it. One that was replaced since still counts. */
  private final Map<DurationUnit, String> named = new LinkedHashMap<>();

  UnitsInUse copy() {
    UnitsInUse copy = new UnitsInUse();
    copy.named.putAll(named);
    return copy;
  }

  void add(DurationUnit unit, Supplier<String> example) {
    named.computeIfAbsent(unit, unseen -> example.get());
  }

  /** Adds the units of the durations and rates among a model's keys. */
  void addThoseOf(Dependence entry) {
    entry
        .settings()
        .forEach(
            (key, setting) ->
                setting.values().stream()
                    .flatMap(value -> TimeAmount.withUnit(value).flatMap(TimeAmount::unit).stream())
                    .forEach(unit -> add(unit, () -> key + " of the " + entry.model() + " model")));
  }

  /** The unit of results where there is no time to give it: the shared one, or else hours. */
  @Nullable DurationUnit forResults() {
    return named.size() > 1 ? DurationUnit.HOURS : named.keySet().stream().findAny().orElse(null);
  }

  /** The unit that a bare number takes, which is null if nothing has one. */
  @Nullable DurationUnit ofBare(String figure, Location at) {
    if (named.size() > 1) {
      throw at.error(
          figure
              + " has no unit, and the scenario uses "
              + named.entrySet().stream()
                  .limit(2)
                  .map(use -> use.getKey().plural() + " (" + use.getValue() + ")")
                  .collect(joining(" and ", "both ", ""))
              + "; write its unit");
    }
    return forResults();
  }
}
