package dev.kofn.simulate.history;

import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The experiment whose trials are histories. */
public final class Histories implements Experiment {
  private final Layout layout;
  private final Timeline timeline;
  private final boolean byHeadcount;
  private final double end;
  private final Horizon horizon;

  /** For the long run, each trial is an independent history that is judged after a warm-up. */
  public Histories(Layout layout, Timeline timeline) {
    this.layout = layout;
    this.timeline = timeline;
    this.byHeadcount = Headcount.suffices(layout, timeline);
    if (timeline.question() == Question.WORKS_IN_LONG_RUN) {
      WarmUp warmUp = WarmUp.of(layout, timeline);
      this.end = warmUp.time();
      this.horizon = warmUp;
    } else {
      double time = timeline.end();
      this.end = time;
      this.horizon =
          timeline.question() == Question.WORKS_ON_AVERAGE
              ? draws -> time * draws.uniform()
              : draws -> time;
    }
  }

  /** The time at which a trial is judged, or up to which. Random factors may lengthen a warm-up. */
  public double end() {
    return end;
  }

  @Override
  public Sampler newSampler() {
    Player player = newPlayer(Streams.of(0).block(0));
    return (random, trials, failed) -> {
      player.use(random);
      Arrays.fill(failed, 0);
      for (int trial = 0; trial < trials; trial++) {
        player.begin(horizon);
        if (!player.play(Long.MAX_VALUE)) {
          failed[trial / Long.SIZE] |= 1L << trial;
        }
      }
    };
  }

  /** The first trials of a stream, in words. */
  public List<String> trace(UniformRandomProvider random, int trials) {
    Player player = newPlayer(random);
    List<String> stories = new ArrayList<>();
    while (stories.size() < trials) {
      Narrator narrator = new Narrator(layout, timeline);
      player.tell(narrator);
      player.begin(horizon);
      stories.add(narrator.story(player.play(Long.MAX_VALUE)));
    }
    return stories;
  }

  /** The times at which trials fail, infinite for one that does not, until a limit is reached. */
  public Lives lives(UniformRandomProvider random, int mostTrials, long mostEvents) {
    Player player = newPlayer(random);
    DoubleStream.Builder times = DoubleStream.builder();
    for (int trial = 0; trial < mostTrials; trial++) {
      player.begin(horizon);
      boolean survives = player.play(mostEvents);
      if (player.events() >= mostEvents) {
        break;
      }
      times.add(survives ? Double.POSITIVE_INFINITY : player.now());
    }
    return new Lives(times.build().boxed().toList(), player.events());
  }

  private Player newPlayer(UniformRandomProvider random) {
    return byHeadcount
        ? new Headcount(layout, timeline, random)
        : new History(layout, timeline, random);
  }

  /** Times to failure, and the events that it took to find them. */
  public record Lives(List<Double> times, long events) {}
}
