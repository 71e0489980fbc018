package dev.kofn.exact.logic;

import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Probability;
import java.util.Arrays;

/** How likely a module is to work, given how likely each of its independent inputs is. */
public sealed interface ModuleFormula permits ModuleFormula.Counting, Diagram {
  /** Each input stands for {@code copies[i]} alike ones, which is 1 unless this only counts. */
  Probability works(Probability[] inputs, int[] copies);

  /** A rough number of arithmetic steps for one evaluation. */
  double cost(int[] copies);

  static int[] oneOfEach(int inputs) {
    int[] copies = new int[inputs];
    Arrays.fill(copies, 1);
    return copies;
  }

  /** Works when from {@code fewest} to {@code most} inputs work. */
  record Counting(int fewest, int most) implements ModuleFormula {
    @Override
    public Probability works(Probability[] inputs, int[] copies) {
      return CountLaw.of(inputs, copies).between(fewest, most);
    }

    @Override
    public double cost(int[] copies) {
      double members = Arrays.stream(copies).sum();
      double width = Math.min(members, 40 * Math.sqrt(members));
      return 40.0 * copies.length + 5 * width + (copies.length > 1 ? width * width / 4 : 0);
    }
  }
}
