package example;

import dev.kofn.Kofn;
import dev.kofn.model.Block;
import dev.kofn.model.Dependence;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A user's program from the time of the release. It stands for theirs, so it is never updated. */
public final class Valves {
  public static void main(String[] arguments) throws IOException {
    Scenario valves =
        Scenario.named("Valves")
            .part("valve", 0.9)
            .system(Block.anyOf(Block.copies(2, "valve")))
            .contrast("batches", Dependence.of("bad_batch", "valve").with("chance", 0.1))
            .build();
    Kofn kofn = Kofn.create().trials(200_000).model(new BadBatch());
    Results results = kofn.run(valves);
    Result batches = results.get("batches");
    expect(batches.exact().pFailure(), 0.9 * 0.1 * 0.1 + 0.1 * 0.19 * 0.19);
    if (batches.verdict() != Verdict.AGREES) {
      throw new AssertionError(batches.verdict());
    }

    Results sweep = kofn.sweep(List.of("chance=0:1:2"), valves);
    expect(sweep.results().get(sweep.results().size() - 1).exact().pFailure(), 0.19 * 0.19);

    Scenario demanding = valves.toBuilder().target(Probability.of(0.99995)).build();
    expect(kofn.solve("valve.copies", demanding).first().solution().value().doubleValue(), 5);

    Path folder = Path.of(arguments[0]);
    Kofn.report(results, folder);
    expect(Kofn.loadResults(folder.resolve("results.json")).first().exact().pFailure(), 0.01);
    System.out.println("the answers are right");
  }

  private static void expect(double actual, double expected) {
    if (!(Math.abs(actual - expected) < 1e-12)) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }
}
