package dev.kofn.study.estimate;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.exact.ClosedForms;
import dev.kofn.model.InputException;
import dev.kofn.read.ScenarioReader;
import dev.kofn.result.Engine;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.support.Spelling;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/** Runs blocks of trials and rare-event replicates on other machines, as a local run would. */
public interface Cluster extends AutoCloseable {
  /** As {@link BlockRunner#run}: the leading trials from {@code first}, all unless stopped. */
  Tally run(Job job, long first, long end, Progress progress);

  /** The first so many replicates, in order; fewer if stopped. Each counts as so many trials. */
  List<Double> replicates(RareJob job, Streams streams, int count, long trials, Progress progress);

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
      return Estimator.experiment(played(scenario, caseName, models), engine, histogram);
    }
  }

  /** All that another machine needs to plan a case's rare-event method as this one did. */
  record RareJob(String scenario, String caseName, long key0, long key1) implements Serializable {
    /** The plan, made again from the scenario's text and the user's own models. */
    public Replicator plan(List<DependenceModel> models) {
      return RarePlans.of(
          played(scenario, caseName, models), new Streams(key0, key1), 1, Double.POSITIVE_INFINITY);
    }
  }

  /** By the very way of a local run, so that the results are the same. */
  private static Case played(String scenario, String caseName, List<DependenceModel> models) {
    Layout layout = ClosedForms.layout(ScenarioReader.read(scenario, "the scenario", "scenario"));
    return SimulatedCase.of(new Cases(models).named(layout, caseName), models);
  }
}
