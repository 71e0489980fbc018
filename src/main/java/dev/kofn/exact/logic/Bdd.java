package dev.kofn.exact.logic;

import dev.kofn.exact.budget.Budget;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Builds reduced ordered binary decision diagrams with negated edges. Edges are numbered as in
 * {@link Diagram}, and a variable's number is its place in the order.
 *
 * <p>See Bryant, IEEE Transactions on Computers 35 (1986); Brace, Rudell and Bryant, "Efficient
 * implementation of a BDD package", DAC 1990.
 */
final class Bdd {
  /** The plain edge to node 0, the only terminal. */
  static final int TRUE = 0;

  /** The negated edge to the terminal. */
  static final int FALSE = 1;

  // A node is four neighbouring ints, so that visiting it costs one cache miss.
  private static final int VARIABLE = 0;

  /** The offset in a node of the edge for a false variable. */
  private static final int LOW = 1;

  /** The offset of the edge for a true variable. */
  private static final int HIGH = 2;

  /** The offset of the next node in the same bucket of the unique table. */
  private static final int NEXT = 3;

  /** A smaller cache repeats work on the largest diagrams, and a larger one saves none. */
  private static final int MOST_CACHED = 1 << 22;

  /**
   * A node's bucket lies within this many of its younger child's number. Nodes that are made
   * together then share memory pages, and the parents of one child still spread widely.
   */
  private static final int WINDOW = 1 << 14;

  /** For the same reason, operands that differ only in so many low bits are cached side by side. */
  private static final int NEIGHBOUR_BITS = 6;

  private static final int LARGE = 1 << 24;

  private final Budget budget;
  private int[] nodes = new int[4 * 64];
  private int[] buckets = new int[64];
  private int[] cache = new int[3 * 64];
  private int cacheMask = 63;
  private int size = 1;

  Bdd(Budget budget) {
    this.budget = budget;
    nodes[VARIABLE] = Integer.MAX_VALUE;
  }

  static int not(int f) {
    return f ^ 1;
  }

  int variable(int number) {
    return node(number, FALSE, TRUE);
  }

  int or(int f, int g) {
    return not(and(not(f), not(g)));
  }

  int and(int f, int g) {
    int first = Math.min(f, g);
    int second = Math.max(f, g);
    if (first == TRUE || first == second) {
      return second;
    }
    return first == FALSE || first == not(second) ? FALSE : conjoin(first, second);
  }

  private int conjoin(int f, int g) {
    int slot = cacheSlot(f, g);
    // Reading the nodes before the cache is known to miss lets the three loads overlap.
    int top = Math.min(top(f), top(g));
    if (cache[slot] == f && cache[slot + 1] == g) {
      return cache[slot + 2];
    }
    budget.step();
    int fLow = branch(f, top, LOW);
    int fHigh = branch(f, top, HIGH);
    int gLow = branch(g, top, LOW);
    int gHigh = branch(g, top, HIGH);
    int low = and(fLow, gLow);
    int high = and(fHigh, gHigh);
    int result;
    if (low == fLow && high == fHigh) {
      result = f;
    } else if (low == gLow && high == gHigh) {
      result = g;
    } else {
      result = node(top, low, high);
    }
    slot = cacheSlot(f, g);
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = result;
    return result;
  }

  /**
   * If the condition then {@code more} else {@code less}, where {@code less} implies {@code more}.
   */
  int choose(int condition, int more, int less) {
    int at = 4 * (condition >> 1);
    boolean bareVariable =
        condition == 2 * (at / 4) && nodes[at + LOW] == FALSE && nodes[at + HIGH] == TRUE;
    if (bareVariable && top(condition) < Math.min(top(more), top(less))) {
      budget.step();
      return node(top(condition), less, more);
    }
    return or(less, and(condition, more));
  }

  /** Whether k or more of the functions are true. Each partial result passes through the filter. */
  int atLeast(int k, int[] functions, IntUnaryOperator filter) {
    int n = functions.length;
    if (k <= 0 || k > n) {
      return k <= 0 ? TRUE : FALSE;
    }
    // Building upwards from the last variable copies the least.
    long[] byTop = new long[n];
    for (int i = 0; i < n; i++) {
      byTop[i] = (long) top(functions[i]) << Integer.SIZE | i;
    }
    Arrays.sort(byTop);
    // reached[j]: j or more are true among the functions from i on.
    int[] reached = new int[k + 1];
    Arrays.fill(reached, 1, k + 1, FALSE);
    for (int i = n - 1; i >= 0; i--) {
      int function = functions[(int) byTop[i]];
      for (int j = Math.min(k, n - i); j >= Math.max(1, k - i); j--) {
        reached[j] = filter.applyAsInt(choose(function, reached[j - 1], reached[j]));
      }
    }
    return reached[k];
  }

  /** The first variable that f tests. */
  int top(int f) {
    return nodes[4 * (f >> 1) + VARIABLE];
  }

  /** What f comes to when its first variable has this value. */
  int child(int f, boolean value) {
    return nodes[4 * (f >> 1) + (value ? HIGH : LOW)] ^ (f & 1);
  }

  private int branch(int f, int variable, int side) {
    int at = 4 * (f >> 1);
    return nodes[at + VARIABLE] == variable ? nodes[at + side] ^ (f & 1) : f;
  }

  /** The one node with these branches. Its high edge is never negated. */
  int node(int variable, int low, int high) {
    int negated = high & 1;
    return low == high ? low : unique(variable, low ^ negated, high ^ negated) ^ negated;
  }

  private int unique(int variable, int low, int high) {
    // Nothing points to the newest node yet, so a parent of it need not be looked for.
    if (Math.max(low, high) >> 1 < size - 1) {
      int bucket = bucket(variable, low, high);
      for (int node = buckets[bucket]; node != 0; node = nodes[4 * node + NEXT]) {
        if (nodes[4 * node + LOW] == low
            && nodes[4 * node + HIGH] == high
            && nodes[4 * node + VARIABLE] == variable) {
          return 2 * node;
        }
      }
    }
    if (size == buckets.length) {
      grow();
    }
    nodes[4 * size + VARIABLE] = variable;
    nodes[4 * size + LOW] = low;
    nodes[4 * size + HIGH] = high;
    link(size);
    return 2 * size++;
  }

  private void link(int node) {
    int bucket = bucket(nodes[4 * node + VARIABLE], nodes[4 * node + LOW], nodes[4 * node + HIGH]);
    nodes[4 * node + NEXT] = buckets[bucket];
    buckets[bucket] = node;
  }

  private void grow() {
    // Fresh memory is slow to come by, so tables grow in long strides until it may run short.
    int capacity = (buckets.length < LARGE ? 4 : 2) * buckets.length;
    budget.checkNodes(capacity);
    nodes = Arrays.copyOf(nodes, 4 * capacity);
    buckets = new int[capacity];
    cache = new int[3 * Math.min(capacity, MOST_CACHED)];
    cacheMask = cache.length / 3 - 1;
    for (int node = 1; node < size; node++) {
      Stop.check(node);
      link(node);
    }
  }

  private int bucket(int variable, int low, int high) {
    int offset = hash(low + 0x3C6EF372 * variable, high) & (WINDOW - 1);
    return ((Math.max(low, high) >> 1) + offset) & (buckets.length - 1);
  }

  private int cacheSlot(int f, int g) {
    return 3 * ((hash(f, g >> NEIGHBOUR_BITS) + g) & cacheMask);
  }

  private static int hash(int a, int b) {
    return (int) ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL) >>> 32);
  }

  /** The nodes that f reaches, and no others. */
  Diagram finish(int f) {
    // First a mark for each node that is reached, and then its new number.
    int[] numbers = new int[(f >> 1) + 1];
    numbers[f >> 1] = 1;
    int count = 1;
    for (int node = f >> 1; node > 0; node--) {
      Stop.check(node);
      if (numbers[node] != 0) {
        count++;
        numbers[nodes[4 * node + LOW] >> 1] = 1;
        numbers[nodes[4 * node + HIGH] >> 1] = 1;
      }
    }
    numbers[0] = 0;
    int[] input = new int[count];
    int[] low = new int[count];
    int[] high = new int[count];
    for (int node = 1, next = 1; next < count; node++) {
      Stop.check(node);
      if (numbers[node] != 0) {
        input[next] = nodes[4 * node + VARIABLE];
        low[next] = renumbered(nodes[4 * node + LOW], numbers);
        high[next] = renumbered(nodes[4 * node + HIGH], numbers);
        numbers[node] = next++;
      }
    }
    return new Diagram(input, low, high, renumbered(f, numbers));
  }

  private static int renumbered(int edge, int[] numbers) {
    return 2 * numbers[edge >> 1] + (edge & 1);
  }
}
