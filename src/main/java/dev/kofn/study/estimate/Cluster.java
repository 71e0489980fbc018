package dev.kofn.study.estimate;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.InputException;
import dev.kofn.read.ScenarioReader;
import dev.kofn.result.Engine;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Tally;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.support.Spelling;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/** Runs blocks of trials on other machines. The counts are those of a local run. */
public interface Cluster extends AutoCloseable {
  /** As {@link BlockRunner#run}: the leading trials from {@code first}, all unless stopped. */
  Tally run(Job job, long first, long end, Progress progress);

  @Override
  void close();

  /** Connects to Spark, whose runner is in the jar only if it was built with that profile. */
  static Cluster spark(String master, OwnModels models) {
    try {
      return Class.forName("dev.kofn.spark.SparkCluster")
          .asSubclass(Cluster.class)
          .getConstructor(String.class, OwnModels.class)
          .newInstance(master, models);
    } catch (InvocationTargetException e) {
      throw new InputException(
          "Spark does not start with the master " + Spelling.quote(master) + ": " + e.getCause());
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw new InputException("this build of kofn has no Spark; see Clusters in docs/commands.md");
    }
  }

  /** All that another machine needs to play a case's trials. */
  record Job(
      String scenario, String caseName, Engine engine, boolean histogram, long key0, long key1)
      implements Serializable {
    /** The experiment, built again from the scenario's text and the user's own models. */
    public Experiment experiment(List<DependenceModel> models) {
      Layout layout = ClosedForms.layout(ScenarioReader.read(scenario, "the scenario", "scenario"));
      // By the very way of a local run, so that the counts are the same.
      Case played = SimulatedCase.of(new Cases(models).named(layout, caseName), models);
      return Estimator.experiment(played, engine, histogram);
    }
  }
}
