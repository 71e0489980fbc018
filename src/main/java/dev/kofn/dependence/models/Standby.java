package dev.kofn.dependence.models;

import dev.kofn.dependence.DynamicModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.Key;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.List;

/** Only some members run. The spares age slowly or not at all, and may fail to start. */
public final class Standby implements DynamicModel {
  private static final Key ACTIVE = Key.count("active", 1);
  private static final Key DORMANT = Key.probability("dormant").orElse("0");
  private static final Key SWITCH = Key.probability("switch").orElse("1");

  private static final Key ON_SWITCH_FAILURE = Key.choice("on_switch_failure", "next", "stop");

  /** For ServiceLoader. */
  public Standby() {}

  @Override
  public String name() {
    return "standby";
  }

  @Override
  public List<Key> declaredKeys() {
    return List.of(ACTIVE, DORMANT, SWITCH, ON_SWITCH_FAILURE);
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    dynamics.keepSpares(
        active(group),
        group.probabilityOf(DORMANT).value(),
        group.probabilityOf(SWITCH),
        stops(group));
  }

  private static boolean stops(Group group) {
    return group.choiceOf(ON_SWITCH_FAILURE).equals("stop");
  }

  private static int active(Group group) {
    return (int) group.number(ACTIVE.name(), 1, group.size());
  }

  @Override
  public String describe(Group group) {
    Probability dormant = group.probabilityOf(DORMANT);
    return "Only "
        + active(group)
        + (active(group) == 1 ? " runs" : " run")
        + " at a time. A waiting spare "
        + (dormant.value() == 0
            ? "does not age"
            : "ages at " + Decimals.typed(dormant.toDecimal()) + " of the usual speed")
        + ", and starts with probability "
        + Decimals.typed(group.probabilityOf(SWITCH).toDecimal())
        + (stops(group) ? "; after a failed start, those that wait count as failed." : ".");
  }
}
