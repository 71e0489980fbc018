package dev.kofn.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How much a figure leans on independence. Every probability here is one of failure.
 *
 * @param bounds the range under each assumption; empty where the order of events matters
 * @param worstCase a joint law that attains the high end with nothing assumed, if one is known
 * @param correlation that between two members' failures, to which the groups' models are tuned
 * @param named the parts of the one group that was asked for; empty if all likely ones were tried
 * @param groups where independence matters most, worst first
 * @since 0.2.0
 */
public record Stress(
    List<Bound> bounds,
    @Nullable WorstCase worstCase,
    double correlation,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> named,
    List<Group> groups) {
  /** Copies the lists. */
  public Stress {
    bounds = List.copyOf(bounds);
    named = List.copyOf(requireNonNullElse(named, List.of()));
    groups = List.copyOf(groups);
  }

  /** What is known of the parts, besides each one's own probability of failure. */
  public enum Assumption {
    /** Nothing. */
    NOTHING,
    /** That every two of them are independent. */
    PAIRS;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /**
   * The range of the probability of failure over every joint law that keeps each part's own.
   *
   * @param assuming what else the laws have in common
   * @param low no law gives less
   * @param high no law gives more
   * @param sharp whether both ends are attained; if not, they are outer bounds
   * @param target met or missed only if it is so under every such law; null if there is none
   */
  public record Bound(
      Assumption assuming, double low, double high, boolean sharp, @Nullable TargetStatus target) {}

  /**
   * A law under which the system fails most.
   *
   * @param words what happens under it
   * @param contrast for a block of alike parts, the law as an entry of a contrast
   * @param simulated a simulation of that entry, as the witness of the bound
   * @param verdict how the simulation stands to the bound
   */
  public record WorstCase(
      String words,
      @Nullable String contrast,
      @Nullable Simulated simulated,
      @Nullable Verdict verdict) {}

  /**
   * Parts that might share a cause.
   *
   * @param parts their kinds
   * @param members the number of their instances
   * @param doublesAtBeta the smallest beta factor that doubles the probability of failure, or null
   * @param targetLostAtBeta the smallest at which the target is missed, or null
   * @param models each model, tuned to the same correlation
   */
  public record Group(
      List<String> parts,
      int members,
      @Nullable Double doublesAtBeta,
      @Nullable Double targetLostAtBeta,
      List<Model> models) {
    /** Copies the lists. */
    public Group {
      parts = List.copyOf(parts);
      models = List.copyOf(models);
    }
  }

  /**
   * What one model of a group gives.
   *
   * @param model its name
   * @param parameters its keys
   * @param pFailure the system's probability of failure under it
   */
  public record Model(String model, Map<String, Double> parameters, double pFailure) {
    /** Copies the map. */
    public Model {
      parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }
  }
}
