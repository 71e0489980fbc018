package dev.kofn.stress;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.groups.Averaging;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.structure.Models;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Sets each model that has one key so that two members' failures have a given correlation. */
final class Tuning {
  /** A key that is a probability is searched down to here, far below any correlation's need. */
  private static final double LEAST_PROBABILITY = 1e-30;

  /** In the logarithm of the key, which is then good to as many digits as the integrals. */
  private static final double ACCURACY = 1e-11;

  private final Models models;
  private final double correlation;
  private final Map<List<Probability>, List<Tuned>> known = new HashMap<>();

  /** A model and the value of its key. */
  record Tuned(DeclaredModel model, Key key, double value) {
    Dependence on(List<String> parts) {
      return Dependence.of(model.name(), parts.toArray(String[]::new)).with(key.name(), value);
    }
  }

  Tuning(Models models, double correlation) {
    this.models = models;
    this.correlation = correlation;
  }

  /** The models that can tie the best and the worst of these members so closely. */
  List<Tuned> forMembers(List<Probability> failures) {
    Comparator<Probability> order = Comparator.comparingDouble(Probability::hazard);
    return known.computeIfAbsent(
        List.of(Collections.min(failures, order), Collections.max(failures, order)),
        pair -> models.fitted().stream().flatMap(model -> tune(model, pair).stream()).toList());
  }

  private Optional<Tuned> tune(DeclaredModel model, List<Probability> pair) {
    List<Key> keys = model.declaredKeys().stream().filter(Key::isFitted).toList();
    if (keys.size() > 1) {
      return Optional.empty();
    }
    Key key = keys.get(0);
    DoubleFunction<Tuned> at =
        log ->
            new Tuned(model, key, Math.max(key.least(), Math.min(key.most(), StrictMath.exp(log))));
    DoubleUnaryOperator excess =
        log ->
            correlation(model.law(Group.of(at.apply(log).on(List.of("part")), pair)), pair)
                - correlation;
    double from = StrictMath.log(Math.max(LEAST_PROBABILITY, key.least()));
    double to = StrictMath.log(key.most());
    try {
      return excess.applyAsDouble(from) * excess.applyAsDouble(to) <= 0
          ? Optional.of(at.apply(new BrentSolver(0, ACCURACY, 0).findRoot(excess, from, to)))
          : Optional.empty();
    } catch (InputException | UnsolvedException doesNotApply) {
      return Optional.empty();
    }
  }

  /** The phi coefficient, from the four states of the pair. */
  private static double correlation(JointLaw law, List<Probability> pair) {
    double[] states =
        Averaging.mean(
            law,
            condition -> {
              Probability a = condition.failure().apply(pair.get(0));
              Probability b = condition.failure().apply(pair.get(1));
              return new double[] {
                a.value() * b.value(),
                a.value() * b.complement(),
                a.complement() * b.value(),
                a.complement() * b.complement()
              };
            });
    return (states[0] * states[3] - states[1] * states[2])
        / Math.sqrt((states[0] + states[1]) * (states[2] + states[3]))
        / Math.sqrt((states[0] + states[2]) * (states[1] + states[3]));
  }
}
