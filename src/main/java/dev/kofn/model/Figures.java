package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a part, as a scenario file says it: keys with their text, units included.
 *
 * <pre>{@code
 * Figures.of("mttf", "10 years").and("mttr", "24 h")
 * }</pre>
 *
 * <p>Nested keys are joined by dots, as in {@code weibull.shape} and {@code repair.fixed}. The name
 * of a distribution may be left out: {@code shape}, {@code repair.sigma}.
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
    return and(of(key, text, at));
  }

  /**
   * These figures and the others, which replace any that say the same in this or another way. A
   * bare probability replaces them all.
   */
  public Figures and(Figures others) {
    Predicate<FigureKey> replaced =
        kept ->
            others.figures.stream()
                .map(PartFigure::key)
                .anyMatch(key -> key.topic() == FigureKey.Topic.STATE || key.excludes(kept));
    return sorted(
        Stream.concat(
            figures.stream().filter(kept -> !replaced.test(kept.key())), others.figures.stream()));
  }

  /**
   * These figures and the others, none of which may replace one of these.
   *
   * @throws InputException if two say the same thing
   */
  public Figures beside(Figures others) {
    for (PartFigure added : others.figures) {
      for (PartFigure kept : figures) {
        if (added.key().excludes(kept.key())) {
          throw added
              .at()
              .error(
                  "a part takes only one of "
                      + kept.key().family()
                      + " and "
                      + added.key().family());
        }
      }
    }
    return sorted(Stream.concat(figures.stream(), others.figures.stream()));
  }

  private static Figures sorted(Stream<PartFigure> figures) {
    return new Figures(figures.sorted(Comparator.comparing(PartFigure::key)).toList());
  }

  /**
   * The duration or rate under a key; empty if there is none, or the key takes another kind of
   * figure.
   *
   * @throws InputException if the key is unknown
   */
  public Optional<TimeAmount> amount(String key) {
    return Optional.ofNullable(find(FigureKey.named(key))).map(PartFigure::amount);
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

  /** The figures that are in some unit of time, whether they name it or not. */
  Stream<PartFigure> timed() {
    return figures.stream()
        .filter(
            figure ->
                figure.amount() != null
                    || (figure.key().isLogarithm() && find(figure.key().beside("unit")) == null));
  }

  /** The same, with each bare duration or rate in that unit. */
  Figures orIn(@Nullable DurationUnit implied) {
    if (implied == null || timed().noneMatch(PartFigure::isBare)) {
      return this;
    }
    Figures named = new Figures(figures.stream().map(figure -> figure.orIn(implied)).toList());
    return named
        .timed()
        .filter(PartFigure::isBare)
        .map(logarithm -> of(logarithm.key().beside("unit").path(), implied.plural()))
        .reduce(named, Figures::and);
  }

  /** The behaviour, with its numbers in that unit. Bare numbers stay as they are. */
  Behaviour behaviour(@Nullable DurationUnit unit) {
    return new BehaviourOfFigures(figures, unit).behaviour();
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
    Map<String, String> byPath = new LinkedHashMap<>();
    figures.forEach(
        figure ->
            byPath.put(
                figure.key().path(),
                figure.key() == FigureKey.FORMULA ? "'" + figure.text() + "'" : figure.text()));
    return NestedKeys.write(byPath, UnaryOperator.identity());
  }
}
