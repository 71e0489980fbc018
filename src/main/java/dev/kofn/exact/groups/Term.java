package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.logic.ModuleFormula;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Probability;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The probability that a module works, as an expression in the conditions of the groups around it.
 * Groups are numbered by their depth, so the terms of two alike copies are equal.
 */
sealed interface Term {
  Probability works(Condition[] conditions);

  /** The outermost group on whose condition this depends. */
  int outermost();

  /** A rough number of arithmetic steps for one evaluation. */
  double cost();

  /** A value that depends on no condition. */
  record Known(Probability value) implements Term {
    @Override
    public Probability works(Condition[] conditions) {
      return value;
    }

    @Override
    public int outermost() {
      return Integer.MAX_VALUE;
    }

    @Override
    public double cost() {
      return 1;
    }
  }

  /** A member of the group at that depth. */
  record Member(int outermost, Probability ownFailure) implements Term {
    @Override
    public Probability works(Condition[] conditions) {
      return conditions[outermost].failure().apply(ownFailure).not();
    }

    @Override
    public double cost() {
      return 100;
    }
  }

  /** A formula of inputs, each of which stands for a number of alike ones. */
  record Combined(
      ModuleFormula formula, List<Term> inputs, List<Integer> copies, int outermost, double cost)
      implements Term {
    static Combined of(ModuleFormula formula, List<Term> inputs, List<Integer> copies) {
      return new Combined(
          formula,
          inputs,
          copies,
          inputs.stream().mapToInt(Term::outermost).min().orElse(Integer.MAX_VALUE),
          formula.cost(toArray(copies)) + inputs.stream().mapToDouble(Term::cost).sum());
    }

    @Override
    public Probability works(Condition[] conditions) {
      return formula.works(values(conditions), toArray(copies));
    }

    CountLaw countLaw(Condition[] conditions) {
      return CountLaw.of(values(conditions), toArray(copies));
    }

    private Probability[] values(Condition[] conditions) {
      Probability[] values = new Probability[inputs.size()];
      Arrays.setAll(values, i -> inputs.get(i).works(conditions));
      return values;
    }

    private static int[] toArray(List<Integer> list) {
      int[] array = new int[list.size()];
      Arrays.setAll(array, list::get);
      return array;
    }
  }

  /** The mean of a term over the conditions of the group at that depth. */
  record Averaged(int depth, JointLaw law, Term body) implements Term {
    @Override
    public Probability works(Condition[] conditions) {
      double[] tails =
          mean(
              conditions,
              inner -> {
                Probability works = body.works(inner);
                return new double[] {works.value(), works.complement()};
              });
      return Probability.ofOdds(tails[0], tails[1]);
    }

    double[] mean(Condition[] outer, Function<Condition[], double[]> quantity) {
      Condition[] inner = Arrays.copyOf(outer, depth + 1);
      return Averaging.mean(
          law,
          condition -> {
            inner[depth] = condition;
            return quantity.apply(inner);
          });
    }

    @Override
    public int outermost() {
      int outermost = body.outermost();
      return outermost < depth ? outermost : Integer.MAX_VALUE;
    }

    @Override
    public double cost() {
      return Averaging.evaluations(law) * body.cost();
    }
  }
}
