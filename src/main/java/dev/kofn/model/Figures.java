package dev.kofn.model;

import static java.util.stream.Collectors.joining;

import dev.kofn.support.Decimals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a part, as a scenario file says it: keys with their text, units included.
 *
 * <pre>{@code
 * Figures.of("mttf", "10 years").and("mttr", "24 h")
 * }</pre>
 *
 * <p>A Weibull life has the keys {@code shape} and {@code scale}, and a lognormal one {@code mu},
 * {@code sigma} and perhaps the {@code unit} of the life whose logarithm is meant.
 *
 * @since 0.2.0
 */
public final class Figures {
  /** Below this, a bare AFR is a fraction. From here on it is as likely a percentage. */
  private static final double LEAST_LIKE_PERCENT = 0.1;

  private final List<PartFigure> figures;

  private Figures(List<PartFigure> figures) {
    this.figures = figures;
  }

  /**
   * One figure.
   *
   * @throws InputException if the key is unknown, or the text is not of its kind
   */
  public static Figures of(String key, String text) {
    return of(key, text, Location.NONE);
  }

  /**
   * One figure, with where it was written.
   *
   * @throws InputException if the key is unknown, or the text is not of its kind
   */
  public static Figures of(String key, String text, Location at) {
    return new Figures(List.of(at.attempt(() -> figure(key, text.strip(), at))));
  }

  /**
   * These figures and one more. It replaces one of its key, and a new life or probability replaces
   * the old one.
   *
   * @throws InputException if the key is unknown, or the text is not of its kind
   */
  public Figures and(String key, String text) {
    return and(key, text, Location.NONE);
  }

  /**
   * As {@link #and(String, String)}, with where the figure was written.
   *
   * @throws InputException if the key is unknown, or the text is not of its kind
   */
  public Figures and(String key, String text, Location at) {
    PartFigure added = at.attempt(() -> figure(key, text.strip(), at));
    return new Figures(
        Stream.concat(
                figures.stream().filter(kept -> !added.key().replaces(kept.key())),
                Stream.of(added))
            .sorted(Comparator.comparing(PartFigure::key))
            .toList());
  }

  /** The keys, with synonyms such as {@code mtbf} in kofn's own spelling. */
  public List<String> keys() {
    return figures.stream().map(figure -> figure.key().toString()).toList();
  }

  private static PartFigure figure(String key, String text, Location at) {
    return switch (key) {
      case "mtbf" -> figure("mttf", text, at);
      case "afr" -> rate(annual(text), "/year", at);
      case "fit", "fpmh" -> rate(text, " " + key, at);
      default -> PartFigure.of(FigureKey.named(key), text, at);
    };
  }

  private static PartFigure rate(String text, String impliedUnit, Location at) {
    boolean bare = Decimals.parse(text.replaceFirst("%$", "")).isPresent();
    return PartFigure.of(FigureKey.FAILURE_RATE, bare ? text + impliedUnit : text, at);
  }

  private static String annual(String text) {
    if (Decimals.parse(text).filter(bare -> bare.doubleValue() >= LEAST_LIKE_PERCENT).isPresent()) {
      throw new InputException(
          "an AFR of "
              + text
              + " could be a percentage or not; write "
              + text
              + "% or "
              + text
              + "/year");
    }
    return text;
  }

  /** The figures of a behaviour whose numbers are in that unit. */
  static Figures of(Behaviour.WithLife timed, @Nullable DurationUnit unit) {
    Figures life = of(timed.lifetime());
    return (timed.repair().happens()
            ? life.and("mttr", Decimals.plain(timed.repair().mean()))
            : life)
        .orIn(unit);
  }

  private static Figures of(Lifetime lifetime) {
    return lifetime.match(
        Figures::of,
        weibull ->
            of("shape", Decimals.plain(weibull.shape()))
                .and("scale", Decimals.plain(weibull.scale())),
        lognormal ->
            of("mu", Decimals.plain(lognormal.mu()))
                .and("sigma", Decimals.plain(lognormal.sigma())));
  }

  private static Figures of(Lifetime.Exponential lifetime) {
    double rate = lifetime.rate();
    String mean = Decimals.significant(lifetime.mean(), 12);
    return rate > 0 && 1 / Double.parseDouble(mean) == rate
        ? of("mttf", mean)
        : of("failure_rate", Decimals.plain(rate));
  }

  static Figures of(Behaviour.Fixed fixed) {
    Probability failure = fixed.success().not();
    return failure.value() < 1e-4 || (failure.value() < 0.5 && failure.toDecimal().precision() > 12)
        ? of(fixed.measure().opposite(), failure.toString())
        : of(fixed.measure().toString(), fixed.success().toString());
  }

  /** The figures that are in some unit of time, whether they name it or not. */
  Stream<PartFigure> timed() {
    return figures.stream()
        .filter(
            figure ->
                figure.amount() != null
                    || (figure.key() == FigureKey.MU && find(FigureKey.UNIT) == null));
  }

  /** The same, with each bare duration or rate in that unit. */
  Figures orIn(@Nullable DurationUnit implied) {
    if (implied == null || timed().noneMatch(PartFigure::isBare)) {
      return this;
    }
    Figures named = new Figures(figures.stream().map(figure -> figure.orIn(implied)).toList());
    return named.timed().anyMatch(PartFigure::isBare) ? named.and("unit", implied.plural()) : named;
  }

  /** The behaviour, with its numbers in that unit. Bare numbers stay as they are. */
  Behaviour behaviour(@Nullable DurationUnit unit) {
    PartFigure first = figures.get(0);
    PartFigure mttr = find(FigureKey.MTTR);
    if (first.key() == FigureKey.FORMULA) {
      if (mttr != null) {
        throw mttr.at().error("mttr goes with a lifetime such as mttf, not with a formula");
      }
      return new Behaviour.Varying(new TimeFormula(first.text(), unit, first.at()));
    }
    if (first.key().isProbability()) {
      if (mttr != null) {
        throw mttr.at()
            .error("mttr goes with a lifetime such as mttf, not with a bare probability");
      }
      return first
          .at()
          .attempt(() -> Behaviour.fixed(first.key().toString(), Probability.parse(first.text())));
    }
    Lifetime life = first.at().attempt(() -> lifetime(first, unit));
    return mttr == null
        ? new Behaviour.Timed(life, null)
        : mttr.at().attempt(() -> new Behaviour.Timed(life, mttr.in(unit)));
  }

  private Lifetime lifetime(PartFigure first, @Nullable DurationUnit unit) {
    return switch (first.key()) {
      case MTTF -> Lifetime.Exponential.withMean(first.in(unit));
      case FAILURE_RATE -> new Lifetime.Exponential(first.in(unit));
      case SHAPE, SCALE ->
          new Lifetime.Weibull(needed(FigureKey.SHAPE, unit), needed(FigureKey.SCALE, unit));
      case MU, SIGMA, UNIT ->
          new Lifetime.Lognormal(
              needed(FigureKey.MU, unit)
                  + (find(FigureKey.UNIT) == null
                      ? 0
                      : StrictMath.log(needed(FigureKey.UNIT, unit))),
              needed(FigureKey.SIGMA, unit));
      default -> throw new InputException("the part needs a reliability or the like");
    };
  }

  private double needed(FigureKey key, @Nullable DurationUnit unit) {
    PartFigure figure = find(key);
    if (figure == null) {
      throw new InputException("the lifetime needs '" + key + "'");
    }
    return figure.in(unit);
  }

  private @Nullable PartFigure find(FigureKey key) {
    for (PartFigure figure : figures) {
      if (figure.key() == key) {
        return figure;
      }
    }
    return null;
  }

  /** The keys as a scenario file spells them, without the braces around them. */
  @Override
  public String toString() {
    Map<String, StringJoiner> byFamily = new LinkedHashMap<>();
    for (PartFigure figure : figures) {
      String family = figure.key().family();
      byFamily
          .computeIfAbsent(
              family,
              unseen ->
                  family.isEmpty()
                      ? new StringJoiner(", ")
                      : new StringJoiner(", ", family + ": {", "}"))
          .add(
              figure.key()
                  + ": "
                  + (figure.key() == FigureKey.FORMULA
                      ? "'" + figure.text() + "'"
                      : figure.text()));
    }
    return byFamily.values().stream().map(StringJoiner::toString).collect(joining(", "));
  }
}
