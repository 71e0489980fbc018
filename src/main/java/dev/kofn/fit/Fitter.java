package dev.kofn.fit;

import dev.kofn.model.Observations;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import dev.kofn.result.Version;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Models;
import dev.kofn.support.Tasks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests observations for independence, and ranks the models by how well they explain them. */
public record Fitter(long seed, double confidence, int threads, Models known) {
  private static final int MOST_SHUFFLES = 99_999;
  private static final double UNEQUAL_BELOW = 0.01;

  /** The whole analysis. */
  public Fit fit(Observations data) {
    List<String> notes = new ArrayList<>();
    List<ModelFit> candidates = candidates(data, notes);
    List<Fit.Model> models =
        Tasks.map(threads, candidates.size(), i -> candidates.get(i).fit(confidence)).stream()
            .sorted(Comparator.comparingDouble(Fit.Model::aic))
            .toList();
    long[] observed = new long[data.missionsBySize().lastKey() + 1];
    data.outcomes().forEach(outcome -> observed[outcome.failed()] += outcome.missions());
    Map<String, Double> parts = new LinkedHashMap<>();
    data.failuresByPart()
        .forEach((part, failures) -> parts.put(part, (double) failures / (double) data.missions()));
    double rate = (double) data.failures() / (double) data.exposures();
    if (areUnequal(parts.values(), rate, data.missions())) {
      notes.add(
          "The parts fail at clearly different rates. The test of independence allows for that; the"
              + " fitted models take them as alike, which understates their dependence.");
    }
    Fit.Independence test =
        new IndependenceTest(data)
            .run(1 - confidence, MOST_SHUFFLES, Streams.of(seed, "fit").block(0));
    return new Fit(
        Results.FORMAT,
        Version.current(),
        "fit",
        data.name(),
        seed,
        confidence,
        data.missions(),
        rate,
        test,
        models,
        Arrays.stream(observed).boxed().toList(),
        parts,
        notes,
        data.warnings(),
        null);
  }

  private List<ModelFit> candidates(Observations data, List<String> notes) {
    List<ModelFit> candidates = new ArrayList<>(List.of(new ModelFit(data, null)));
    int largest = data.missionsBySize().lastKey();
    if (largest < 2 || data.failures() == 0 || data.failures() == data.exposures()) {
      notes.add(
          "No model of dependence can be fitted: that takes missions of several parts, of which"
              + " some fail and some do not.");
      return candidates;
    }
    known.fitted().forEach(model -> candidates.add(new ModelFit(data, model)));
    if (largest == 2) {
      notes.add(
          "With two parts a mission, the data cannot tell the models of dependence apart, nor fix"
              + " more than one key of any.");
    }
    return candidates;
  }

  private static boolean areUnequal(Collection<Double> rates, double mean, long missions) {
    double chiSquare =
        rates.stream()
            .mapToDouble(
                rate -> (double) missions * (rate - mean) * (rate - mean) / (mean * (1 - mean)))
            .sum();
    return rates.size() > 1
        && chiSquare > 0
        && ChiSquaredDistribution.of(rates.size() - 1).survivalProbability(chiSquare)
            < UNEQUAL_BELOW;
  }
}
