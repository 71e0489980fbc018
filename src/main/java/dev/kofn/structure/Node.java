package dev.kofn.structure;

import dev.kofn.model.Probability;

/** One element of a {@link Circuit}. It is true when it works. */
public sealed interface Node {
  /** The nodes that it reads, which all come before it. */
  int[] inputs();

  /** The same element on other inputs. */
  Node reading(int[] inputs);

  /** Something that works with a given probability: a part instance, or an event's absence. */
  record Leaf(Probability works) implements Node {
    private static final int[] NONE = {};

    @Override
    public int[] inputs() {
      return NONE;
    }

    @Override
    public Node reading(int[] inputs) {
      return this;
    }
  }

  /** Works when from {@code fewest} to {@code most} of its inputs work. */
  record Count(int fewest, int most, int[] inputs) implements Node {
    @Override
    public Node reading(int[] inputs) {
      return new Count(fewest, most, inputs);
    }

    /** Whether it works with that many inputs working. */
    public boolean worksWith(int working) {
      return working >= fewest && working <= most;
    }

    /** Whether it needs all of its inputs. */
    public boolean isSeries() {
      return fewest == inputs.length && most >= fewest;
    }

    /** Whether it needs any one of its inputs. */
    public boolean isParallel() {
      return fewest == 1 && most >= inputs.length;
    }
  }

  /**
   * Works when from {@code fewest} to {@code most} independent copies of its one input work. Only a
   * {@link Layout#folded} layout has these, and only its probability may be asked for.
   */
  record Repeat(int copies, int fewest, int most, int[] inputs) implements Node {
    @Override
    public Node reading(int[] inputs) {
      return new Repeat(copies, fewest, most, inputs);
    }
  }

  /** Works when working links join the graph's source to its sink. Input i is link i. */
  record Connection(Graph graph, int[] inputs) implements Node {
    @Override
    public Node reading(int[] inputs) {
      return new Connection(graph, inputs);
    }
  }
}
