package dev.kofn.stress;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.entries.Entries;
import dev.kofn.exact.ExactEngine;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import java.util.List;

/**
 * The sensitivity of a system in which the order of events matters. Failures over time have no one
 * correlation, so a common cause with that share of them stands for it.
 */
record TimedSensitivity(Layout layout, Cases cases, double correlation) implements Sensitivity {
  /** Each group costs some dozens of Markov chains. */
  static final int MOST_GROUPS = 60;

  @Override
  public List<Tuning.Tuned> models() {
    Dependence entry = Entries.commonCause(List.of("part"), Probability.of(correlation));
    DeclaredModel model = (DeclaredModel) cases.models().of(entry);
    return model.declaredKeys().stream()
        .filter(Key::isFitted)
        .map(key -> new Tuning.Tuned(model, key, correlation))
        .toList();
  }

  @Override
  public Probability failure(Dependence entry, boolean oneOfMany) {
    return ExactEngine.solve(
            cases.of(layout, new Contrast("stress", List.of(entry), Location.NONE)))
        .works()
        .not();
  }
}
