package dev.kofn.explore;

import dev.kofn.dependence.Key;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.read.Passage;
import dev.kofn.report.words.Verdicts;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Dimension;
import dev.kofn.vary.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dials of a contrast, from the keys that its models declare. */
final class ModelDials {
  /** As near to 1 as the models want a list of shares to sum. */
  private static final double SUM_TOLERANCE = 0.001;

  private final Draft draft;
  private final Contrast contrast;
  private final DialMaker maker;

  ModelDials(Draft draft, Contrast contrast) {
    this.draft = draft;
    this.contrast = contrast;
    this.maker = new DialMaker(draft, contrast.name(), contrast.name());
  }

  Stream<Dial> in(Passage passage) {
    List<Dial> dials = new ArrayList<>();
    for (int i = 0; i < contrast.models().size(); i++) {
      Dependence model = contrast.models().get(i);
      Passage entry = passage.items().get(i);
      String among =
          contrast.models().size() == 1
              ? ""
              : " of "
                  + Verdicts.listed(model.parts())
                  + (model.within() == null ? "" : " within each " + model.within());
      for (Key key : Draft.CASES.models().keys(model)) {
        String id = "contrasts." + contrast.name() + "." + i + "." + key.name();
        String label = key.name().replace('_', ' ') + among;
        Passage value = entry.get(key.name()).orElse(null);
        if (value != null) {
          written(id, label, key, model, value).forEach(dials::add);
        } else if (!model.settings().containsKey(key.name())) {
          byDefault(id, label, key, entry).ifPresent(dials::add);
        }
      }
    }
    return dials.stream();
  }

  private Stream<Dial> written(String id, String label, Key key, Dependence model, Passage value) {
    return switch (key.kind()) {
      case FIGURES -> maker.figures(id, Verdicts.listed(model.parts()), value);
      case PROBABILITIES, DISTRIBUTION -> list(id, label, key, value.items());
      case PROBABILITY -> maker.probability(id, label, value.items().get(0)).stream();
      case CHOICE -> choice(id, label, value, key.choices());
      case FLAG -> choice(id, label, value, List.of("false", "true"));
      case COUNT -> count(id, label, value, (long) key.least()).stream();
      case NUMBER, RATE, UNDECLARED ->
          value.value().isEmpty()
              ? Stream.empty()
              : maker
                  .number(
                      id,
                      label,
                      value,
                      maker.impliedUnit(Dimension.of(key)),
                      key.least(),
                      key.most())
                  .stream();
    };
  }

  private Optional<Dial> count(String id, String label, Passage value, long least) {
    return Decimals.parse(value.value())
        .map(BigDecimal::longValue)
        .flatMap(count -> maker.count(id, label, value, count, least, Scale.top(count)));
  }

  private Stream<Dial> choice(String id, String label, Passage value, List<String> choices) {
    String chosen = value.value().toLowerCase(Locale.ROOT);
    Dial.Choices all =
        new Dial.Choices(Stream.concat(choices.stream(), Stream.of(chosen)).distinct().toList());
    return value.find(value.value()).stream()
        .map(span -> maker.dial(id, label, chosen, "", all, maker.withUnit(span, "")));
  }

  /** A number that was left out is written in when its slider first moves. */
  private Optional<Dial> byDefault(String id, String label, Key key, Passage entry) {
    return Quantity.Kind.of(key)
        .flatMap(
            kind ->
                key.byDefault()
                    .flatMap(Decimals::parse)
                    .map(
                        value ->
                            maker.dial(
                                id,
                                label,
                                Decimals.plain(value),
                                "",
                                switch (kind) {
                                  case PROBABILITY -> Dial.Stops.of(Scale.ofProbability(value));
                                  case COUNT ->
                                      new Dial.Counts(
                                          (long) key.least(), Scale.top(value.longValue()));
                                  case POSITIVE, REAL ->
                                      Dial.Stops.of(Scale.ofNumber(value, key.least(), key.most()));
                                },
                                maker.withUnit(entry.newEntry(key.name()), ""))));
  }

  private Stream<Dial> list(String id, String label, Key key, List<Passage> items) {
    boolean histogram =
        key.kind() == Key.Kind.DISTRIBUTION
            && items.stream().allMatch(item -> item.value().matches("[0-9]+"));
    boolean shares = !histogram && mustSumToOne(items);
    return IntStream.range(shares ? 1 : 0, items.size())
        .mapToObj(
            i -> {
              String place = label + ", item " + (i + 1);
              return histogram
                  ? count(id + "." + i, place, items.get(i), 0)
                  : maker
                      .probability(id + "." + i, place, items.get(i))
                      .map(dial -> shares ? balanced(dial, items, i) : dial);
            })
        .flatMap(Optional::stream);
  }

  /** A model does not declare that its list must sum to 1, but it refuses one that does not. */
  private boolean mustSumToOne(List<Passage> items) {
    if (items.size() < 2 || items.stream().anyMatch(item -> item.value().startsWith("="))) {
      return false;
    }
    double sum = items.stream().mapToDouble(item -> DialMaker.chance(item).doubleValue()).sum();
    Passage first = items.get(0);
    String other = DialMaker.chance(first).doubleValue() > 0.5 ? "0.25" : "0.75";
    return Math.abs(sum - 1) <= SUM_TOLERANCE
        && first
            .find(first.value())
            .filter(span -> Draft.ifValid(() -> span.put(other, draft.text())).isEmpty())
            .isPresent();
  }

  /** The first item of the list gives or takes what another gains or loses. */
  private Dial balanced(Dial dial, List<Passage> items, int moved) {
    BigDecimal others =
        IntStream.range(1, items.size())
            .filter(i -> i != moved)
            .mapToObj(i -> DialMaker.chance(items.get(i)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Passage first = items.get(0);
    return maker.dial(
        dial.id(),
        dial.label(),
        dial.value(),
        dial.unit(),
        dial.travel(),
        typed -> {
          String share = Decimals.parse(typed).isPresent() ? typed + dial.unit() : typed;
          BigDecimal rest =
              BigDecimal.ONE.subtract(others).subtract(Probability.parse(share).toDecimal());
          if (rest.signum() < 0) {
            throw new InputException("the items of the list would sum to more than 1");
          }
          // The first item stands before the other, so its place has not moved.
          return first
              .find(first.value())
              .orElseThrow()
              .put(Decimals.brief(rest, 12), dial.edit().apply(typed));
        });
  }
}
