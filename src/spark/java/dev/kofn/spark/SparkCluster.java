package dev.kofn.spark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.study.estimate.Cluster;
import dev.kofn.study.estimate.OwnModels;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Hands out ranges of blocks, or of replicates, in waves. Each depends only on its number, so Spark
 * may run a range anywhere, and again after losing an executor.
 */
public final class SparkCluster implements Cluster {
  private static final int TASKS_PER_CORE = 2;
  private static final long WAVE_NANOSECONDS = Duration.ofSeconds(5).toNanos();
  private static final int MOST_GROWTH = 16;

  /** Each executor builds the experiment of the present job once. */
  private static final Map<Job, Experiment> BUILT = new HashMap<>();

  /** Likewise the plan of the present rare-event job. */
  private static final Map<RareJob, Replicator> PLANNED = new HashMap<>();

  private final JavaSparkContext spark;
  private final OwnModels models;

  /** Connects to a master, such as {@code spark://host:7077} or {@code local[4]}. */
  public SparkCluster(String master, OwnModels models) throws IOException {
    this.models = models;
    List<Path> modelJars = ModelJars.of(models);
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "kofn")
            .setIfMissing("spark.ui.enabled", "false");
    // spark-submit names the jars itself, and the launcher names them in this property.
    String jars = System.getProperty("kofn.spark.jars");
    if (jars != null) {
      settings.setIfMissing(
          "spark.jars",
          Stream.of(requireNonNull(new File(jars).listFiles()))
              .map(jar -> jar.toURI().toString())
              .collect(joining(",")));
    }
    this.spark = new JavaSparkContext(settings);
    modelJars.forEach(jar -> spark.addJar(jar.toUri().toString()));
  }

  @Override
  public Tally run(Job job, long first, long end, Progress progress) {
    Broadcast<Job> shared = spark.broadcast(job);
    // The tasks must not capture this object, which cannot travel.
    OwnModels own = models;
    Tally total = Tally.empty();
    long blocksPerTask = 16;
    while (first + total.trials() < end && (total.trials() == 0 || !progress.stopRequested())) {
      long span = blocksPerTask * BlockRunner.BLOCK_TRIALS;
      List<Long> starts =
          LongStream.iterate(first + total.trials(), start -> start < end, start -> start + span)
              .limit((long) TASKS_PER_CORE * spark.defaultParallelism())
              .boxed()
              .toList();
      long began = System.nanoTime();
      Tally wave =
          spark
              .parallelize(starts, starts.size())
              .map(start -> play(shared.value(), own, start, Math.min(end, start + span)))
              .reduce(Tally::plus);
      blocksPerTask = grown(blocksPerTask, began);
      total = total.plus(wave);
      progress.advance(wave.trials());
    }
    shared.unpersist();
    return total;
  }

  @Override
  public List<Double> replicates(
      RareJob job, Streams streams, int count, long trials, Progress progress) {
    Broadcast<RareJob> shared = spark.broadcast(job);
    OwnModels own = models;
    long key0 = streams.key0();
    long key1 = streams.key1();
    int tasks = TASKS_PER_CORE * spark.defaultParallelism();
    List<Double> done = new ArrayList<>();
    long perTask = 1;
    while (done.size() < count && !progress.stopRequested()) {
      List<Long> numbers =
          LongStream.range(done.size(), count).limit(perTask * tasks).boxed().toList();
      long began = System.nanoTime();
      done.addAll(
          spark
              .parallelize(numbers, Math.min(tasks, numbers.size()))
              .map(
                  number ->
                      plan(shared.value(), own).replicate(new Streams(key0, key1).block(number)))
              .collect());
      perTask = grown(perTask, began);
      progress.advance(numbers.size() * trials);
    }
    shared.unpersist();
    return done;
  }

  /** Waves grow until Spark's overhead is small, and stay short enough to heed Ctrl-C. */
  private static long grown(long perTask, long began) {
    double growth =
        Math.min(MOST_GROWTH, (double) WAVE_NANOSECONDS / (double) (System.nanoTime() - began));
    return Math.max(1, (long) ((double) perTask * growth));
  }

  private static synchronized Replicator plan(RareJob job, OwnModels models) {
    PLANNED.keySet().retainAll(Set.of(job));
    ClassLoader withAddedJars = requireNonNull(Thread.currentThread().getContextClassLoader());
    return PLANNED.computeIfAbsent(job, unplanned -> job.plan(models.unpack(withAddedJars)));
  }

  private static Tally play(Job job, OwnModels models, long first, long end) {
    return new BlockRunner(1, Progress.NONE)
        .run(experiment(job, models), new Streams(job.key0(), job.key1()), first, end);
  }

  private static synchronized Experiment experiment(Job job, OwnModels models) {
    BUILT.keySet().retainAll(Set.of(job));
    ClassLoader withAddedJars = requireNonNull(Thread.currentThread().getContextClassLoader());
    return BUILT.computeIfAbsent(job, unbuilt -> job.experiment(models.unpack(withAddedJars)));
  }

  @Override
  public void close() {
    spark.close();
    // With a local master the executor is this process, whose next run may have other models.
    synchronized (SparkCluster.class) {
      BUILT.clear();
      PLANNED.clear();
    }
  }
}
