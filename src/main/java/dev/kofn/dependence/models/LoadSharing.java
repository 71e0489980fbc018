package dev.kofn.dependence.models;

import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import dev.kofn.support.Decimals;
import java.util.List;

/** Survivors work harder: with w of m working, each one's hazard is multiplied by (m / w)^e. */
public final class LoadSharing implements DynamicModel {
  /** At 20, the last of two already fails a million times faster. */
  private static final Key EXPONENT = Key.number("exponent", 0, 20);

  /** For ServiceLoader. */
  public LoadSharing() {}

  @Override
  public String name() {
    return "load_sharing";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(EXPONENT);
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    double exponent = group.numberOf(EXPONENT);
    dynamics.scaleHazard(working -> StrictMath.pow((double) group.size() / working, exponent));
  }

  @Override
  public String describe(Group group) {
    return "With w of the "
        + group.size()
        + " working, each one's hazard is multiplied by ("
        + group.size()
        + "/w)^"
        + Decimals.plain(group.numberOf(EXPONENT))
        + ".";
  }
}
