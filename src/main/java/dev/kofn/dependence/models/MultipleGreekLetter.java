package dev.kofn.dependence.models;

import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import java.util.Arrays;
import java.util.List;

/** Each letter is the chance that a failure shared by k members is shared by more. */
public final class MultipleGreekLetter extends SubsetModel {
  /** For ServiceLoader. */
  public MultipleGreekLetter() {}

  @Override
  public String name() {
    return "mgl";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(FACTORS, Split.KEY, EXTRA, OVER_TIME);
  }

  @Override
  double[] shares(Group group) {
    double[] letters = Arrays.copyOf(factors(group, group.size() - 1), group.size());
    double[] shares = new double[group.size()];
    double reached = 1;
    for (int k = 1; k <= shares.length; k++) {
      shares[k - 1] = reached * (1 - letters[k - 1]) / subsetsWithMember(group, k);
      reached *= letters[k - 1];
    }
    return shares;
  }

  @Override
  String title(Group group) {
    return "the Greek letters " + listed(group);
  }
}
