package dev.kofn.simulate.kernel;

import static java.util.stream.Collectors.joining;

import dev.kofn.simulate.Bits;
import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.PlainLoop;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The first trials of a static case, in words. They are the very trials that a run counts. */
public final class StaticTrace {
  /** A longer list of failed parts would not be read. */
  private static final int MOST_NAMED = 20;

  private final Layout layout;
  private final EventCircuit eventCircuit;
  private final int[] leaves;

  /** A trace of that case. */
  public StaticTrace(Case subject) {
    this.layout = subject.layout();
    this.eventCircuit = EventCircuit.of(subject);
    this.leaves = layout.leaves();
  }

  /** The plain loop's trials. */
  public List<String> plain(UniformRandomProvider random, int trials) {
    PlainLoop loop = new PlainLoop(eventCircuit, false);
    return IntStream.range(0, trials)
        .mapToObj(
            trial ->
                story(
                    loop.trial(random), part -> !loop.works(eventCircuit.numbers()[leaves[part]])))
        .toList();
  }

  /** The kernel's trials, from the same program with each part's buffer kept. */
  public List<String> sliced(UniformRandomProvider random, int trials, boolean withHistogram) {
    Assembler code = new Assembler();
    Compiler compiler = new Compiler(eventCircuit.circuit(), code, new Draws(eventCircuit, code));
    int[] nodes = Circuit.renumber(leaves, eventCircuit.numbers());
    compiler.keep(nodes);
    int system = DeepStack.call(() -> compiler.failed(eventCircuit.circuit().root()));
    int[] parts = Arrays.stream(nodes).map(compiler::failed).toArray();
    Program program = code.finish(new SlicedKernel(eventCircuit, withHistogram).words());
    Workspace space = program.newWorkspace();
    space.startBlock(random);
    List<String> stories = new ArrayList<>();
    while (stories.size() < trials) {
      Stop.check();
      int lane = stories.size() % (program.words() * Long.SIZE);
      if (lane == 0) {
        program.run(space);
      }
      stories.add(
          story(
              !Bits.get(space.register(system), lane),
              part -> Bits.get(space.register(parts[part]), lane)));
    }
    return stories;
  }

  private String story(boolean success, IntPredicate hasFailed) {
    int[] failed = IntStream.range(0, leaves.length).filter(hasFailed).toArray();
    String names =
        Arrays.stream(failed)
            .limit(MOST_NAMED)
            .mapToObj(part -> layout.instance(leaves[part]).toString())
            .collect(joining(", "));
    String what =
        failed.length == 0
            ? "no part fails"
            : names
                + (failed.length > MOST_NAMED
                    ? " and " + (failed.length - MOST_NAMED) + " more"
                    : "")
                + (failed.length == 1 ? " fails" : " fail");
    return what + ". The system " + (success ? "succeeds." : "fails.");
  }
}
