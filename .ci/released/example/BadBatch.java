package example;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import java.util.List;

/** A model as the released manual taught it: a bad batch doubles the hazard of its parts. */
public final class BadBatch implements DependenceModel {
  @Override
  public String name() {
    return "bad_batch";
  }

  @Override
  public List<String> keys() {
    return List.of("chance");
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return false;
  }

  @Override
  public String describe(Group group) {
    return "A bad batch doubles each one's hazard.";
  }

  @Override
  public Mechanism mechanism(Group group) {
    Probability chance = group.probability("chance");
    return new Mechanism.Events(
        wiring -> {
          int bad = wiring.event(chance);
          for (int member = 0; member < group.size(); member++) {
            Probability q = group.failures().get(member);
            wiring.fails(member, wiring.event(q));
            wiring.fails(member, bad, wiring.event(q));
          }
        });
  }

  @Override
  public JointLaw law(Group group) {
    Probability chance = group.probability("chance");
    return JointLaw.Mixture.of(
        new JointLaw.Condition(chance.complement(), q -> q),
        new JointLaw.Condition(chance.value(), q -> Probability.ofHazard(2 * q.hazard())));
  }
}
