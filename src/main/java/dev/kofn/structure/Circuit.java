package dev.kofn.structure;

import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The logic of a system as an acyclic graph. Nodes are numbered so that inputs come first. */
public final class Circuit {
  private final Node[] nodes;
  private final int root;

  private Circuit(Node[] nodes, int root) {
    this.nodes = nodes;
    this.root = root;
  }

  /** The number of nodes, counting any that the root does not read. */
  public int size() {
    return nodes.length;
  }

  /** The node that stands for the whole system. */
  public int root() {
    return root;
  }

  /** The node with that number. */
  public Node node(int id) {
    return nodes[id];
  }

  /** The probability that a leaf works. */
  public Probability works(int leaf) {
    return ((Node.Leaf) nodes[leaf]).works();
  }

  /** The members of the top block. A system that is one part is its own only member. */
  public int[] topMembers() {
    return nodes[root] instanceof Node.Leaf ? new int[] {root} : nodes[root].inputs();
  }

  /** The same nodes and one more, which becomes the root. */
  public Circuit toppedBy(Node top) {
    Node[] more = Arrays.copyOf(nodes, nodes.length + 1);
    more[nodes.length] = top;
    return new Circuit(more, nodes.length);
  }

  /** How often each node is read on the way down from the root, which counts as read once. */
  public int[] readers() {
    int[] readers = new int[nodes.length];
    readers[root] = 1;
    for (int id = root; id >= 0; id--) {
      Stop.check(id);
      if (readers[id] > 0) {
        for (int input : nodes[id].inputs()) {
          readers[input]++;
        }
      }
    }
    return readers;
  }

  /** For each node, the gates that read it, once for each time that they do. */
  public int[][] readersOfEach() {
    int[] counts = new int[nodes.length];
    Arrays.stream(nodes)
        .flatMapToInt(node -> Arrays.stream(node.inputs()))
        .forEach(input -> counts[input]++);
    int[][] readers = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int id = nodes.length - 1; id >= 0; id--) {
      for (int input : nodes[id].inputs()) {
        readers[input][--counts[input]] = id;
      }
    }
    return readers;
  }

  /** Whether no gate can be made to work by a failure. */
  public boolean isMonotone() {
    return Arrays.stream(nodes)
        .noneMatch(
            node ->
                (node instanceof Node.Count gate && gate.most() < gate.inputs().length)
                    || (node instanceof Node.Repeat repeat && repeat.most() < repeat.copies()));
  }

  /** Whether some copies are not written out. */
  public boolean isFolded() {
    return Arrays.stream(nodes).anyMatch(node -> node instanceof Node.Repeat);
  }

  /** The same nodes, with another as the system. */
  public Circuit rootedAt(int top) {
    return new Circuit(nodes, top);
  }

  /** The same circuit, with one node replaced. */
  public Circuit with(int id, Node node) {
    Node[] changed = nodes.clone();
    changed[id] = node;
    return new Circuit(changed, root);
  }

  /** Adds nodes one at a time, and returns the number of each. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();

    /** Starts with no nodes. */
    public Builder() {}

    /** Adds any node. */
    public int add(Node node) {
      Stop.check(nodes.size());
      nodes.add(node);
      return nodes.size() - 1;
    }

    /** Adds a leaf that works with this probability. */
    public int leaf(Probability works) {
      return add(new Node.Leaf(works));
    }

    /** Adds a node that works when all of its inputs do, and so always if it has none. */
    public int all(int... inputs) {
      return inputs.length == 1
          ? inputs[0]
          : add(new Node.Count(inputs.length, inputs.length, inputs));
    }

    /** Adds a node that works when any of its inputs does, and so never if it has none. */
    public int any(int... inputs) {
      return inputs.length == 1 ? inputs[0] : add(new Node.Count(1, inputs.length, inputs));
    }

    /** Adds a node that works when its input does not. */
    public int not(int input) {
      return add(new Node.Count(0, 0, new int[] {input}));
    }

    /**
     * Copies a circuit's nodes, except those that already have a stand-in here.
     *
     * @param numbers for each node its stand-in or -1; on return, for each node its number here
     */
    public void copy(Circuit circuit, int[] numbers) {
      for (int id = 0; id < circuit.size(); id++) {
        if (numbers[id] < 0) {
          numbers[id] = add(circuit.node(id).reading(renumber(circuit.node(id).inputs(), numbers)));
        }
      }
    }

    /** The circuit so far, with that node as the system. */
    public Circuit build(int root) {
      return new Circuit(nodes.toArray(Node[]::new), root);
    }
  }

  /** An entry of -1 for each node, for {@link Builder#copy} and other notes about nodes. */
  public int[] unnumbered() {
    int[] numbers = new int[nodes.length];
    Arrays.fill(numbers, -1);
    return numbers;
  }

  /** The new number of each of these nodes. */
  public static int[] renumber(int[] ids, int[] numbers) {
    int[] renumbered = new int[ids.length];
    Arrays.setAll(renumbered, i -> numbers[ids[i]]);
    return renumbered;
  }
}
