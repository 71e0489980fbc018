package dev.kofn.study;

import dev.kofn.model.Block;
import dev.kofn.result.Outline;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;

/**
 * A block seen from the side of failure, as a fault tree has it.
 *
 * @param symbol as in {@link Outline#gate}
 * @param rule the same in words
 * @param inputs the blocks on whose failures it depends
 */
record Gate(String symbol, String rule, List<Block> inputs) {
  /** The gate of a vote or a negation. */
  static Gate of(Block block) {
    if (block instanceof Block.Vote vote) {
      return of(vote);
    }
    if (block.members().get(0) instanceof Block.Vote negated) {
      Gate inner = of(negated);
      if (inner.symbol.equals("OR")) {
        return named("NOR", negated);
      }
      if (inner.symbol.equals("IFF")) {
        return named("XOR", negated);
      }
    }
    return new Gate("NOT", "NOT gate", block.members());
  }

  private static Gate of(Block.Vote vote) {
    int n = (int) vote.size();
    // The gate's event occurs when fewer than `below` inputs occur, or at least `from`.
    int below = n - vote.relation().mostWorking(vote.k(), n);
    int from = n - vote.relation().fewestWorking(vote.k(), n) + 1;
    if (below == 0 && from >= 1 && from <= n) {
      return from == 1
          ? named("OR", vote)
          : from == n
              ? named("AND", vote)
              : new Gate(
                  from + "/" + n, "at least " + from + " of " + n + " occur", vote.members());
    }
    if (below == n && from > n) {
      return named("NAND", vote);
    }
    if (n == 2 && below == 1 && from == 2) {
      return named("IFF", vote);
    }
    List<String> ways = new ArrayList<>();
    if (below > 0) {
      ways.add("fewer than " + below);
    }
    if (from <= n) {
      ways.add("at least " + from);
    }
    return new Gate(
        "COUNT",
        ways.isEmpty() ? "never occurs" : String.join(" or ", ways) + " of " + n + " occur",
        vote.members());
  }

  private static Gate named(String symbol, Block.Vote vote) {
    return new Gate(symbol, symbol + " of " + Decimals.grouped(vote.size()), vote.members());
  }
}
