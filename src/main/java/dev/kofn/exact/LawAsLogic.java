package dev.kofn.exact;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import java.util.Arrays;
import java.util.List;

/** Writes a joint law as logic on independent leaves. */
record LawAsLogic(Circuit.Builder builder) {
  /** The node of each member. */
  int[] members(JointLaw law, List<Probability> failures) {
    return mixture(((JointLaw.Mixture) law).conditions(), failures);
  }

  /** One leaf for each condition says whether it holds, given that no earlier one does. */
  private int[] mixture(List<Condition> conditions, List<Probability> failures) {
    Condition last = conditions.get(conditions.size() - 1);
    int[] members = failures.stream().mapToInt(q -> works(last.failure().apply(q))).toArray();
    double later = last.weight();
    for (int i = conditions.size() - 2; i >= 0; i--) {
      Condition condition = conditions.get(i);
      int holds = builder.leaf(Probability.ofOdds(condition.weight(), later));
      int passes = builder.not(holds);
      Arrays.setAll(
          members,
          member ->
              builder.any(
                  builder.all(holds, works(condition.failure().apply(failures.get(member)))),
                  builder.all(passes, members[member])));
      later += condition.weight();
    }
    return members;
  }

  private int works(Probability failure) {
    if (failure.smaller() == 0) {
      return failure.value() == 0 ? builder.all() : builder.any();
    }
    return builder.leaf(failure.not());
  }
}
