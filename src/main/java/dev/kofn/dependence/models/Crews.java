package dev.kofn.dependence.models;

import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import java.util.List;

/** Repairs queue for a few crews. */
public final class Crews implements DynamicModel {
  private static final Key CREWS = Key.count("crews", 1);

  /** For ServiceLoader. */
  public Crews() {}

  @Override
  public String name() {
    return "crews";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(CREWS);
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    dynamics.limitRepairs((int) group.numberOf(CREWS));
  }

  @Override
  public String describe(Group group) {
    return "At most "
        + (int) group.numberOf(CREWS)
        + " can be under repair at once, and the others queue.";
  }
}
