package example;

import dev.kofn.Kofn;
import dev.kofn.model.Scenario;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a model with state, given to Kofn.model, here and on the master named second. */
public final class Given extends Storm implements Serializable {
  private final String name;

  private Given(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  public static void main(String[] arguments) throws Exception {
    Scenario scenario =
        Kofn.parse(Files.readString(Path.of(arguments[0])).replace("storm", "gale"));
    Kofn kofn = Kofn.create().trials(1_000_000).model(new Given("gale"));
    if (!kofn.run(scenario).equals(kofn.spark(arguments[1]).run(scenario))) {
      throw new AssertionError("the counts differ on Spark");
    }
  }
}
