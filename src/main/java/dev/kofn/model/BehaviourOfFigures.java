package dev.kofn.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a behaviour of a part's figures.
 *
 * @param figures in the order of their keys
 * @param unit that of the behaviour's numbers; with none, or for a bare number, they stay as typed
 */
record BehaviourOfFigures(List<PartFigure> figures, @Nullable DurationUnit unit) {

  Behaviour behaviour() {
    PartFigure first = figures.get(0);
    if (!first.key().isBasic()) {
      throw first.at().error("the part needs a reliability, a life such as mttf, or the like");
    }
    if (first.key().topic() == FigureKey.Topic.STATE) {
      return state(first);
    }
    Lifetime life = first.at().attempt(() -> distribution(first));
    Optional<ProofTest> test = proofTest();
    Repair repair =
        figures.stream()
            .filter(figure -> figure.key().topic() == FigureKey.Topic.REPAIR)
            .findFirst()
            .map(figure -> figure.at().attempt(() -> repair(figure)))
            .orElseGet(() -> test.isPresent() ? new Repair.Fixed(0) : new Repair.Never());
    Probability failed =
        find(FigureKey.FAILED_AT_START)
            .map(figure -> figure.at().attempt(() -> Probability.parse(figure.text())))
            .orElse(Probability.ZERO);
    return test.isEmpty() && failed.value() == 0 && repair.constantRate().isPresent()
        ? new Behaviour.Timed(life, repair.happens() ? repair.mean() : null)
        : new Behaviour.Maintained(life, repair, test, failed);
  }

  private Behaviour state(PartFigure state) {
    boolean formula = state.key() == FigureKey.FORMULA;
    if (figures.size() > 1) {
      throw figures
          .get(1)
          .at()
          .error(
              figures.get(1).key()
                  + " goes with a lifetime such as mttf, not with a "
                  + (formula ? "formula" : "bare probability"));
    }
    return formula
        ? new Behaviour.Varying(new TimeFormula(state.text(), unit, state.at()))
        : state
            .at()
            .attempt(
                () -> Behaviour.fixed(state.key().toString(), Probability.parse(state.text())));
  }

  private Repair repair(PartFigure first) {
    return switch (first.key()) {
      case MTTR -> new Repair.Exponential(first.in(unit));
      case REPAIR_FIXED -> new Repair.Fixed(first.in(unit));
      default -> new Repair.Distributed(distribution(first));
    };
  }

  private Lifetime distribution(PartFigure first) {
    FigureKey key = first.key();
    if (key.family().endsWith("weibull")) {
      return new Lifetime.Weibull(needed(key, "shape"), needed(key, "scale"));
    }
    if (key.family().endsWith("lognormal")) {
      double shift = find(key.beside("unit")).map(one -> StrictMath.log(one.in(unit))).orElse(0.0);
      return new Lifetime.Lognormal(needed(key, "mu") + shift, needed(key, "sigma"));
    }
    return key == FigureKey.MTTF
        ? Lifetime.Exponential.withMean(first.in(unit))
        : new Lifetime.Exponential(first.in(unit));
  }

  private Optional<ProofTest> proofTest() {
    Optional<PartFigure> first = find(FigureKey.FIRST_TEST);
    PartFigure interval = find(FigureKey.TEST_INTERVAL).orElse(null);
    if (interval == null) {
      if (first.isPresent()) {
        throw first.get().at().error("first_test goes with a test_interval");
      }
      return Optional.empty();
    }
    return Optional.of(
        interval
            .at()
            .attempt(() -> new ProofTest(interval.in(unit), first.orElse(interval).in(unit))));
  }

  private double needed(FigureKey sibling, String parameter) {
    return find(sibling.beside(parameter))
        .orElseThrow(
            () ->
                new InputException(
                    "the "
                        + (sibling.isBasic() ? "lifetime" : "repair")
                        + " needs '"
                        + parameter
                        + "'"))
        .in(unit);
  }

  private Optional<PartFigure> find(FigureKey key) {
    return figures.stream().filter(figure -> figure.key() == key).findAny();
  }
}
