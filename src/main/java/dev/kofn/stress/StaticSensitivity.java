package dev.kofn.stress;

import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.exact.groups.Response;
import dev.kofn.exact.groups.Responses;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Models;
import java.util.List;
import java.util.function.IntFunction;

/** The sensitivity of a system that depends only on final states, from one set of diagrams. */
record StaticSensitivity(Models known, Tuning tuning, List<Probability> failures, Response response)
    implements Sensitivity {

  /** Each group costs a pass over the system, and so many parts in all take a few seconds. */
  static final int MOST_SCREENED_PARTS = 20_000_000;

  /** For each candidate, by its number. */
  static IntFunction<Sensitivity> of(
      Layout layout, List<Candidate> candidates, Models known, double correlation) {
    Responses responses =
        new Responses(layout.circuit(), candidates.stream().map(Candidate::members).toList());
    Tuning tuning = new Tuning(known, correlation);
    return number ->
        new StaticSensitivity(
            known, tuning, candidates.get(number).failures(layout), responses.to(number));
  }

  @Override
  public List<Tuning.Tuned> models() {
    return tuning.forMembers(failures);
  }

  @Override
  public Probability failure(Dependence entry, boolean oneOfMany) {
    JointLaw law = known.of(entry).law(Group.of(entry, failures));
    return oneOfMany ? response.failure(law) : response.once(law);
  }
}
