package dev.kofn.dependence.models;

import dev.kofn.dependence.ChangeModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import dev.kofn.model.Figures;
import java.util.List;

/** A what-if: some keys of a part are replaced. */
public final class Change implements ChangeModel {
  private static final Key TO = Key.figures("to");

  /** For ServiceLoader. */
  public Change() {}

  @Override
  public String name() {
    return "change";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(TO);
  }

  @Override
  public Figures change(Figures figures, Group keys) {
    return figures.and(keys.figuresOf(TO));
  }

  @Override
  public String describe(Group group) {
    return "Changed to " + group.figuresOf(TO) + ".";
  }
}
