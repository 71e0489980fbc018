package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spells a behaviour that was built in code, so that it reads back the same. */
final class FiguresOfBehaviour {
  /** A mean life that somebody typed has no more digits than this. */
  private static final int TYPED_DIGITS = 12;

  /** Below this, the probability of success would be a row of nines. */
  private static final double RARE = 1e-4;

  private FiguresOfBehaviour() {}

  static Figures of(Behaviour.Fixed fixed) {
    Probability failure = fixed.success().not();
    return failure.value() < RARE
            || (failure.value() < 0.5 && failure.toDecimal().precision() > TYPED_DIGITS)
        ? Figures.of(fixed.measure().opposite(), failure.toString())
        : Figures.of(fixed.measure().toString(), fixed.success().toString());
  }

  /** The behaviour's numbers are in that unit. */
  static Figures of(Behaviour.WithLife part, @Nullable DurationUnit unit) {
    List<Figures> all =
        new ArrayList<>(List.of(distribution("", part.lifetime(), FiguresOfBehaviour::life)));
    all.addAll(
        part.repair()
            .match(
                never -> List.of(),
                exponential -> List.of(figure("mttr", exponential.mean())),
                fixed ->
                    fixed.mean() == 0 && part.proofTest().isPresent()
                        ? List.of()
                        : List.of(figure("repair.fixed", fixed.mean())),
                distributed ->
                    List.of(
                        distribution(
                            "repair.", distributed.law(), law -> figure("mttr", law.mean())))));
    part.proofTest().ifPresent(test -> all.add(figure("test_interval", test.interval())));
    part.proofTest()
        .filter(test -> test.first() != test.interval())
        .ifPresent(test -> all.add(figure("first_test", test.first())));
    if (part.failedAtStart().value() > 0) {
      all.add(Figures.of("failed_at_start", part.failedAtStart().toString()));
    }
    return all.stream().reduce(Figures::and).orElseThrow().orIn(unit);
  }

  private static Figures distribution(
      String prefix, Lifetime law, Function<Lifetime.Exponential, Figures> exponential) {
    return law.match(
        exponential,
        weibull ->
            figure(prefix + "shape", weibull.shape())
                .and(figure(prefix + "scale", weibull.scale())),
        lognormal ->
            figure(prefix + "mu", lognormal.mu()).and(figure(prefix + "sigma", lognormal.sigma())));
  }

  private static Figures life(Lifetime.Exponential lifetime) {
    String mean = Decimals.significant(lifetime.mean(), TYPED_DIGITS);
    return lifetime.rate() > 0 && 1 / Double.parseDouble(mean) == lifetime.rate()
        ? Figures.of("mttf", mean)
        : figure("failure_rate", lifetime.rate());
  }

  private static Figures figure(String key, double value) {
    return Figures.of(key, Decimals.plain(value));
  }
}
