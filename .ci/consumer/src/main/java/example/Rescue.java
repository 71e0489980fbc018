package example;

import dev.kofn.Kofn;
import dev.kofn.model.OneMeans;
import dev.kofn.model.Scenario;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLInputFactory;

/** Uses kofn as a library, and reaches each dependency and each use of reflection. */
public final class Rescue {
  public static void main(String[] arguments) throws IOException {
    Path scenarios = Path.of(arguments[0]);
    Path out = Files.createTempDirectory(Path.of("."), "report");
    Kofn kofn = Kofn.create().trials(100_000);
    Scenario rescue = Kofn.load(scenarios.resolve("helicopters.yaml"));
    Kofn.report(kofn.run(Kofn.loadAll(scenarios).toArray(Scenario[]::new)), out.resolve("all"));
    Kofn.report(
        kofn.sweep(List.of("helicopter.reliability=0.7:0.9:3"), rescue), out.resolve("sweep"));
    Kofn.report(
        kofn.fit(Kofn.loadObservations(scenarios.resolve("tables/missions.csv"), OneMeans.FAILED)),
        out.resolve("fit"));
    Kofn.report(kofn.run(rescue), out.resolve("one"));
    Results stored = Kofn.loadResults(out.resolve("one/results.json"));
    Result result = stored.first();
    String parser = XMLInputFactory.newFactory().getClass().getModule().getName();
    System.out.println(result.exact().pSuccess() + " " + result.verdict() + " " + parser);
  }
}
