package dev.kofn.read.mef;

import dev.kofn.model.Block;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Turns formulas into blocks. A formula is true on failure, so its block works when it is false.
 */
record Formulas(Function<Element, Block> reference, UnaryOperator<Block> shareable) {
  static final Set<String> REFERENCES = Set.of("gate", "basic-event", "house-event", "event");

  private static final int MANY = Integer.MAX_VALUE;

  Block block(Element formula) {
    Location at = formula.at();
    if (REFERENCES.contains(formula.tag()) || formula.tag().equals("constant")) {
      formula.children(0, 0);
      return reference.apply(formula);
    }
    return switch (formula.tag()) {
      case "and" -> new Block.Vote(Relation.ANY_OF, 0, distinctOperands(formula), at);
      case "or" -> new Block.Vote(Relation.ALL_OF, 0, distinctOperands(formula), at);
      case "nand" -> new Block.Vote(Relation.AT_MOST, 0, distinctOperands(formula), at);
      case "nor" ->
          new Block.Not(new Block.Vote(Relation.ALL_OF, 0, distinctOperands(formula), at), at);
      case "not" -> new Block.Not(block(formula.onlyChild()), at);
      case "iff" ->
          operands(formula, 1, MANY).stream()
              .reduce((a, b) -> shareable.apply(differ(a, b, at)))
              .orElseThrow();
      case "xor" ->
          operands(formula, 1, MANY).stream()
              .reduce((a, b) -> shareable.apply(new Block.Not(differ(a, b, at), at)))
              .orElseThrow();
      case "imply" -> {
        List<Block> operands = operands(formula, 2, 2);
        yield new Block.Vote(
            Relation.ALL_OF, 0, List.of(new Block.Not(operands.get(0), at), operands.get(1)), at);
      }
      case "atleast" -> {
        if (formula.count("min") < 1 || formula.count("min") > formula.children().size()) {
          throw formula.error(
              "needs a min from 1 to the number of its arguments, " + formula.children().size());
        }
        yield new Block.Vote(
            Relation.FAILS_WHEN, formula.count("min"), operands(formula, 1, MANY), at);
      }
      case "cardinality" -> cardinality(formula);
      case "test-initiating-event", "test-functional-event" ->
          throw Cautions.needsEventTree(formula);
      default -> throw formula.error("is not a formula");
    };
  }

  private Block cardinality(Element formula) {
    if (formula.count("min") > formula.count("max")) {
      throw formula.error("has a min above its max");
    }
    List<Block> operands = operands(formula, 1, MANY).stream().map(shareable).toList();
    int n = operands.size();
    Block tooFewTrue =
        formula.count("min") > n
            ? new Block.Vote(Relation.AT_LEAST, 0, operands, formula.at())
            : new Block.Vote(Relation.MORE_THAN, n - formula.count("min"), operands, formula.at());
    Block tooManyTrue =
        new Block.Vote(
            Relation.FEWER_THAN, Math.max(0, n - formula.count("max")), operands, formula.at());
    return new Block.Vote(Relation.ANY_OF, 0, List.of(tooFewTrue, tooManyTrue), formula.at());
  }

  private static Block differ(Block a, Block b, Location at) {
    return new Block.Vote(Relation.EXACTLY, 1, List.of(a, b), at);
  }

  /** For the connectives to which a repeated event makes no difference. */
  private List<Block> distinctOperands(Element formula) {
    Set<String> seen = new HashSet<>();
    return operands(formula, 1, MANY).stream()
        .filter(operand -> !(operand instanceof Block.Named named) || seen.add(named.name()))
        .toList();
  }

  private List<Block> operands(Element formula, int fewest, int most) {
    List<Block> operands = new ArrayList<>();
    formula.children(fewest, most).forEach(child -> operands.add(block(child)));
    return operands;
  }
}
