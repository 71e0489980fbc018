package example;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;
import java.util.List;
import java.util.ServiceLoader;

/** A user's own model, which only the driver has on its class path: a shock by another name. */
public class Storm implements DependenceModel {
  private static DependenceModel shock() {
    for (DependenceModel model : ServiceLoader.load(DependenceModel.class)) {
      if (model.name().equals("shock")) {
        return model;
      }
    }
    throw new IllegalStateException("kofn has no shock model");
  }

  @Override
  public String name() {
    return "storm";
  }

  @Override
  public List<String> keys() {
    return shock().keys();
  }

  @Override
  public Mechanism mechanism(Group group) {
    return shock().mechanism(group);
  }

  @Override
  public JointLaw law(Group group) {
    return shock().law(group);
  }

  @Override
  public String describe(Group group) {
    return shock().describe(group);
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return shock().keepsMarginals(group);
  }
}
