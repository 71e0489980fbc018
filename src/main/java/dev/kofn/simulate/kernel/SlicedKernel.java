package dev.kofn.simulate.kernel;

import dev.kofn.simulate.Bits;
import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.Experiment;
import dev.kofn.structure.Node;
import dev.kofn.support.DeepStack;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The fast simulator: one bit is one trial, and a gate is a loop over words.
 *
 * <p>See Biham, "A fast new DES implementation in software" (1997), for bit slicing.
 */
final class SlicedKernel implements Experiment {
  private final Program program;
  private final Compiler.Counted top;
  private final int histogramSize;

  SlicedKernel(EventCircuit eventCircuit, boolean histogram) {
    Assembler code = new Assembler();
    Compiler compiler = new Compiler(eventCircuit.circuit(), code, new Draws(eventCircuit, code));
    int root = eventCircuit.circuit().root();
    histogramSize = histogram ? eventCircuit.circuit().node(root).inputs().length + 1 : 0;
    top =
        DeepStack.call(
            () ->
                histogram
                    ? compiler.count((Node.Count) eventCircuit.circuit().node(root))
                    : new Compiler.Counted(compiler.failed(root), new int[0]));
    program = code.finish();
  }

  int words() {
    return program.words();
  }

  @Override
  public Sampler newSampler() {
    Workspace space = program.newWorkspace();
    long[] histogram = new long[histogramSize];
    long[][] digits = Arrays.stream(top.digits()).mapToObj(space::register).toArray(long[][]::new);
    long[][] matching = new long[digits.length + 1][program.words()];
    Arrays.fill(matching[digits.length], -1);
    int batch = program.words() * Long.SIZE;
    return new Sampler() {
      @Override
      public void sample(UniformRandomProvider random, int trials, long[] failed) {
        space.startBlock(random);
        for (int done = 0; done < trials; done += batch) {
          program.run(space);
          System.arraycopy(
              space.register(top.failed()), 0, failed, done / Long.SIZE, program.words());
          if (histogramSize > 0) {
            sort(digits.length, 0, Math.min(batch, trials - done));
          }
        }
      }

      /** Splits the lanes whose higher digits spell {@code failures} by their next digit. */
      private void sort(int digitsLeft, int failures, int lanes) {
        int count = Bits.count(matching[digitsLeft], lanes);
        if (count > 0 && digitsLeft == 0) {
          histogram[histogramSize - 1 - failures] += count;
        } else if (count > 0) {
          int next = digitsLeft - 1;
          Bits.and(matching[next], matching[digitsLeft], digits[next]);
          sort(next, failures | 1 << next, lanes);
          Bits.not(matching[next], digits[next]);
          Bits.and(matching[next], matching[next], matching[digitsLeft]);
          sort(next, failures, lanes);
        }
      }

      @Override
      public long[] histogram() {
        return histogram;
      }
    };
  }
}
