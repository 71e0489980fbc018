package dev.kofn.model;

import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a part comes to fail. Later versions may add kinds.
 *
 * @since 0.1.0
 */
public sealed interface Behaviour {
  /**
   * The behaviour for reliability, unreliability, availability or unavailability.
   *
   * @throws InputException for any other key
   */
  static Behaviour fixed(String key, Probability value) {
    for (Measure measure : List.of(Measure.RELIABILITY, Measure.AVAILABILITY)) {
      if (key.equals(measure.toString()) || key.equals(measure.opposite())) {
        return new Fixed(key.equals(measure.toString()) ? value : value.not(), measure);
      }
    }
    throw new InputException(Spelling.quote(key) + " is not a kind of probability");
  }

  /**
   * The value of the function for this kind. A version that adds a kind adds a parameter here, so
   * that no caller can overlook it; this method is therefore not promised to stay as it is.
   *
   * @since 0.2.0
   */
  <T> T match(
      Function<Fixed, T> fixed, Function<WithLife, T> withLife, Function<Varying, T> varying);

  /**
   * The part's life and repair, if it has them.
   *
   * @since 0.2.0
   */
  default Optional<WithLife> life() {
    return match(fixed -> Optional.empty(), Optional::of, varying -> Optional.empty());
  }

  /**
   * Whether the part's figure depends on the time at which it is judged.
   *
   * @since 0.2.0
   */
  default boolean dependsOnTime() {
    return match(fixed -> false, life -> true, varying -> true);
  }

  /**
   * A part whose history can be played: it lives, fails, and may be repaired.
   *
   * @since 0.2.0
   */
  sealed interface WithLife extends Behaviour {
    /** The distribution of its life when new. */
    Lifetime lifetime();

    /** How it is repaired. */
    Repair repair();

    /** The tests that find its failures, if those stay hidden. Its repair starts only then. */
    Optional<ProofTest> proofTest();

    /** The probability that it is already failed at time 0. */
    Probability failedAtStart();

    @Override
    default <T> T match(
        Function<Fixed, T> fixed, Function<WithLife, T> withLife, Function<Varying, T> varying) {
      return withLife.apply(this);
    }
  }

  /** A part that works with a given probability, which is a reliability or an availability. */
  record Fixed(Probability success, Measure measure) implements Behaviour {
    @Override
    public <T> T match(
        Function<Fixed, T> fixed, Function<WithLife, T> withLife, Function<Varying, T> varying) {
      return fixed.apply(this);
    }
  }

  /**
   * A part with a lifetime. Repair takes an exponential time, and makes it as good as new.
   *
   * @param lifetime the distribution of its life
   * @param mttr the mean time to repair, or null if it is never repaired
   */
  record Timed(@Override Lifetime lifetime, @Nullable Double mttr) implements WithLife {
    /**
     * Checks the repair time.
     *
     * @throws InputException unless it is null or above 0
     */
    public Timed {
      mttr = mttr == null ? null : new Repair.Exponential(mttr).mean();
    }

    @Override
    public Repair repair() {
      return mttr == null ? new Repair.Never() : new Repair.Exponential(mttr);
    }

    @Override
    public Optional<ProofTest> proofTest() {
      return Optional.empty();
    }

    @Override
    public Probability failedAtStart() {
      return Probability.ZERO;
    }
  }

  /**
   * A part with a life, and with more to its upkeep than an exponential repair.
   *
   * @param lifetime the distribution of its life
   * @param repair how it is repaired
   * @param proofTest the tests that find its failures, if those stay hidden
   * @param failedAtStart the probability that it is already failed at time 0
   * @since 0.2.0
   */
  record Maintained(
      @Override Lifetime lifetime,
      @Override Repair repair,
      @Override Optional<ProofTest> proofTest,
      @Override Probability failedAtStart)
      implements WithLife {
    /**
     * Checks that repair and tests go together.
     *
     * @throws InputException for tests with no repair, or a repair in no time with no tests
     */
    public Maintained {
      if (proofTest.isPresent() ? !repair.happens() : repair.mean() == 0) {
        throw new InputException(
            proofTest.isPresent()
                ? "a tested part is repaired when found failed; for at once, give a fixed repair of"
                    + " 0"
                : "a repair that takes no time goes with a test_interval");
      }
    }
  }

  /** A part that is judged only at the scenario's time, by a formula, as in Open-PSA. */
  record Varying(DoubleFunction<Probability> failure) implements Behaviour {
    @Override
    public <T> T match(
        Function<Fixed, T> fixed, Function<WithLife, T> withLife, Function<Varying, T> varying) {
      return varying.apply(this);
    }
  }
}
