package dev.kofn.exact.cutsets;

import dev.kofn.exact.budget.Budget;
import dev.kofn.support.Stop;
import java.util.Arrays;

/**
 * Zero-suppressed decision diagrams: each node is a family of sets of variables. Children come
 * before their parents, and test variables with higher numbers.
 *
 * <p>See Minato, "Zero-suppressed BDDs for set manipulation in combinatorial problems", DAC 1993.
 */
final class Zdd {
  /** The family with no sets. */
  static final int NONE = 0;

  /** The family that holds only the empty set. */
  static final int UNIT = 1;

  private final Budget budget;

  /** For each node its variable, its two children, and the next node in its bucket. */
  private int[] nodes = new int[4 * 64];

  private int[] buckets = new int[64];
  private int[] cache = new int[3 * 64];
  private int size = 2;

  Zdd(Budget budget) {
    this.budget = budget;
    nodes[4 * NONE] = Integer.MAX_VALUE;
    nodes[4 * UNIT] = Integer.MAX_VALUE;
  }

  int variable(int family) {
    return nodes[4 * family];
  }

  /** The sets that lack the node's variable. */
  int without(int family) {
    return nodes[4 * family + 1];
  }

  /** The sets that hold the node's variable, with it taken out. */
  int with(int family) {
    return nodes[4 * family + 2];
  }

  /** The one node with these children. */
  int node(int variable, int without, int with) {
    if (with == NONE) {
      return without;
    }
    for (int at = buckets[bucket(variable, without, with)]; at != 0; at = nodes[4 * at + 3]) {
      if (variable(at) == variable && without(at) == without && with(at) == with) {
        return at;
      }
    }
    if (size == buckets.length) {
      grow();
    }
    nodes[4 * size] = variable;
    nodes[4 * size + 1] = without;
    nodes[4 * size + 2] = with;
    link(size);
    return size++;
  }

  /** The sets of f that are not in g. */
  int minus(int f, int g) {
    if (f == NONE || f == g) {
      return NONE;
    }
    while (variable(g) < variable(f)) {
      g = without(g);
    }
    if (g == NONE || f == g) {
      return f == g ? NONE : f;
    }
    int slot = cacheSlot(f, g);
    if (cache[slot] == f && cache[slot + 1] == g) {
      return cache[slot + 2];
    }
    budget.step();
    int result =
        variable(f) < variable(g)
            ? node(variable(f), minus(without(f), g), with(f))
            : node(variable(f), minus(without(f), without(g)), minus(with(f), with(g)));
    slot = cacheSlot(f, g);
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = result;
    return result;
  }

  private void link(int node) {
    int bucket = bucket(variable(node), without(node), with(node));
    nodes[4 * node + 3] = buckets[bucket];
    buckets[bucket] = node;
  }

  private void grow() {
    int capacity = 2 * buckets.length;
    budget.checkNodes(capacity);
    nodes = Arrays.copyOf(nodes, 4 * capacity);
    buckets = new int[capacity];
    cache = new int[3 * Math.min(capacity, 1 << 22)];
    for (int node = UNIT + 1; node < size; node++) {
      Stop.check(node);
      link(node);
    }
  }

  private int bucket(int variable, int without, int with) {
    return hash(without + 0x3C6EF372 * variable, with) & (buckets.length - 1);
  }

  private int cacheSlot(int f, int g) {
    return 3 * (hash(f, g) & (cache.length / 3 - 1));
  }

  private static int hash(int a, int b) {
    return (int) ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL) >>> 32);
  }
}
