package dev.kofn.exact.groups;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Diagram;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Solves a tree of modules with dependent leaves. Each group is averaged over at the smallest
 * module that holds all of its members, so groups in separate modules cost no more than their sum.
 */
public final class Conditioning {
  private static final Condition[] NO_CONDITIONS = {};

  private final Modules modules;
  private final Map<Integer, List<GroupLaw>> groupsAt = new HashMap<>();
  private final int[] depthOfGroup;
  private final Map<Term, Term> solved = new HashMap<>();
  private double allowance;

  /** The allowance is the number of arithmetic steps that averaging may take. */
  public Conditioning(Modules modules, List<GroupLaw> groups, double allowance) {
    this.modules = modules;
    this.allowance = allowance;
    this.depthOfGroup = modules.circuit().unnumbered();
    for (GroupLaw group : groups) {
      Stop.check();
      Arrays.stream(group.members())
          .filter(modules::reads)
          .reduce(modules::holding)
          .ifPresent(
              module -> groupsAt.computeIfAbsent(module, unseen -> new ArrayList<>()).add(group));
    }
  }

  public Probability works() {
    return settle(term(modules.circuit().root(), 0)).works(NO_CONDITIONS);
  }

  /**
   * The probability that the system works, given the condition of a group that it was not told of.
   */
  Function<Condition, Probability> given(int[] members) {
    Arrays.stream(members).forEach(member -> depthOfGroup[member] = 0);
    Term term = settle(term(modules.circuit().root(), 1));
    return condition -> term.works(new Condition[] {condition});
  }

  /** The probability of each number of the root's working inputs, if those share no parts. */
  public Optional<double[]> masses(int inputs) {
    int root = modules.circuit().root();
    if (requireNonNull(modules.rule(root)).formula() instanceof Diagram) {
      return Optional.empty();
    }
    return Optional.of(masses(afford(term(root, 0)), NO_CONDITIONS, inputs));
  }

  private static double[] masses(Term term, Condition[] conditions, int inputs) {
    if (term instanceof Term.Averaged averaged) {
      return averaged.mean(conditions, inner -> masses(averaged.body(), inner, inputs));
    }
    CountLaw law = ((Term.Combined) term).countLaw(conditions);
    return IntStream.rangeClosed(0, inputs).mapToDouble(k -> law.mass(k, k)).toArray();
  }

  /** The term of a module, with its own top not yet evaluated. */
  private Term term(int id, int depth) {
    List<GroupLaw> groups = groupsAt.getOrDefault(id, List.of());
    for (int i = 0; i < groups.size(); i++) {
      for (int member : groups.get(i).members()) {
        depthOfGroup[member] = depth + i;
      }
    }
    Term term = body(id, depth + groups.size());
    for (int i = groups.size() - 1; i >= 0; i--) {
      Stop.check();
      term = new Term.Averaged(depth + i, groups.get(i).law(), term);
    }
    return term;
  }

  private Term body(int id, int depth) {
    Modules.Rule rule = modules.rule(id);
    if (rule == null) {
      Probability works = modules.circuit().works(id);
      return depthOfGroup[id] < 0
          ? new Term.Known(works)
          : new Term.Member(depthOfGroup[id], works.not());
    }
    List<Term> inputs = new ArrayList<>();
    List<Integer> copies = new ArrayList<>();
    for (int input : rule.inputs()) {
      Term term = settle(term(input, depth));
      int last = inputs.size() - 1;
      if (last >= 0
          && rule.formula() instanceof ModuleFormula.Counting
          && term.equals(inputs.get(last))) {
        copies.set(last, copies.get(last) + 1);
      } else {
        inputs.add(term);
        copies.add(1);
      }
    }
    return Term.Combined.of(rule.formula(), inputs, copies);
  }

  /** Evaluates a term now if it depends on no condition. Alike groups are averaged once. */
  private Term settle(Term term) {
    if (term instanceof Term.Known || term.outermost() != Integer.MAX_VALUE) {
      return term;
    }
    if (term instanceof Term.Averaged) {
      return solved.computeIfAbsent(
          term, unseen -> new Term.Known(afford(term).works(NO_CONDITIONS)));
    }
    return new Term.Known(term.works(NO_CONDITIONS));
  }

  private Term afford(Term term) {
    allowance -= term.cost();
    if (!(allowance >= 0)) {
      throw new UnsolvedException("too many dependence groups overlap to sum over them all");
    }
    return term;
  }
}
