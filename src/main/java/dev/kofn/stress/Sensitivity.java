package dev.kofn.stress;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import java.util.List;

/** A system's exact probability of failure when one group of its parts is put under a model. */
interface Sensitivity {
  /** The models to compare, each at about the correlation asked for. The first is the cheapest. */
  List<Tuning.Tuned> models();

  /**
   * The probability under one entry.
   *
   * @param oneOfMany whether more will be asked of this group, which makes preparation pay
   * @throws UnsolvedException if there is no exact value
   * @throws InputException if the model does not apply to the group
   */
  Probability failure(Dependence entry, boolean oneOfMany);
}
