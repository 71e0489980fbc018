package dev.kofn.dependence.models;

import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Open-PSA's phi factors as SCRAM reads them: each subset of k members fails with phi(k) times q.
 */
public final class PhiFactor extends SubsetModel {
  /** That of SCRAM, so that the same files are accepted. */
  private static final double TOLERANCE = 1e-4;

  /** For ServiceLoader. */
  public PhiFactor() {}

  @Override
  public String name() {
    return "phi";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(FACTORS);
  }

  @Override
  public boolean needsHistories(Group keys) {
    return false;
  }

  /**
   * Its factors are not shares of a member's failures, so they divide neither a rate nor a part.
   */
  @Override
  public void act(Group group, Dynamics dynamics) {
    throw group.invalid(
        "has no meaning where the order of events matters; the nearest that has is alpha");
  }

  @Override
  public Optional<CommonEvents> commonEvents(Group group) {
    return Optional.empty();
  }

  @Override
  Split split(Group group) {
    return Split.PROBABILITY;
  }

  @Override
  double[] shares(Group group) {
    double[] shares = factors(group, group.size());
    if (Math.abs(Arrays.stream(shares).sum() - 1) > TOLERANCE) {
      throw group.invalid("needs factors that sum to 1");
    }
    return shares;
  }

  @Override
  String title(Group group) {
    return "the phi factors " + listed(group);
  }

  @Override
  public String describe(Group group) {
    return "Each subset has an event that fails it, by "
        + title(group)
        + ". That may raise each one's failure probability.";
  }
}
