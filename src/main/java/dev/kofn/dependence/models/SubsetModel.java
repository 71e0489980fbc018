package dev.kofn.dependence.models;

import static java.util.stream.Collectors.joining;

import dev.kofn.dependence.CommonCauseModel;
import dev.kofn.dependence.Dynamics;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.dependence.Mechanism;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Combinations;

/** The models in which every subset of the members has an independent event that fails it. */
abstract class SubsetModel implements CommonCauseModel {
  static final Key FACTORS = Key.probabilities("factors");
  private static final int MOST_MEMBERS = 40;
  private static final int MOST_EVENTS = 70_000;

  /** Inclusion and exclusion cancels down to 1e-300, and these digits outlast that. */
  private static final MathContext DIGITS = new MathContext(400);

  /** The share of a member's q that the event of one subset of k members has, at index k - 1. */
  abstract double[] shares(Group group);

  /** The model and its parameters, in a few words. */
  abstract String title(Group group);

  Split split(Group group) {
    return Split.of(group);
  }

  /** The factors, with zeros for the missing ones. */
  static double[] factors(Group group, int most) {
    double[] given =
        group.probabilities(FACTORS.name()).stream().mapToDouble(Probability::value).toArray();
    if (Arrays.stream(given).skip(most).anyMatch(factor -> factor > 0)) {
      throw group.invalid(
          "takes at most "
              + most
              + " factors for a group of "
              + group.size()
              + ", but has "
              + given.length);
    }
    return Arrays.copyOf(given, most);
  }

  static String listed(Group group) {
    return group.probabilities(FACTORS.name()).stream()
        .map(factor -> Decimals.typed(factor.toDecimal()))
        .collect(joining(", "));
  }

  /** The number of subsets of k members that hold a given member. */
  static double subsetsWithMember(Group group, int k) {
    return BinomialCoefficientDouble.value(group.size() - 1, k - 1);
  }

  private List<Probability> events(Group group) {
    if (group.size() > MOST_MEMBERS) {
      throw group.invalid(
          "takes at most " + MOST_MEMBERS + " members; beta, shock and correlated take any number");
    }
    Probability q = group.equalFailure();
    List<Probability> events =
        Arrays.stream(shares(group))
            .mapToObj(share -> split(group).event(q, Probability.of(Math.min(1, share))))
            .toList();
    if (IntStream.range(0, events.size())
            .filter(i -> events.get(i).value() > 0)
            .mapToDouble(i -> BinomialCoefficientDouble.value(group.size(), i + 1))
            .sum()
        > MOST_EVENTS) {
      throw group.invalid(
          "needs more than the limit of "
              + Decimals.grouped(MOST_EVENTS)
              + " events here; use fewer factors");
    }
    return group.flag(EXTRA.name()) ? withOwn(q, events) : events;
  }

  private static List<Probability> withOwn(Probability own, List<Probability> events) {
    return Stream.concat(Stream.of(own), events.stream().skip(1)).toList();
  }

  @Override
  public void act(Group group, Dynamics dynamics) {
    List<Double> rates = group.failureRates();
    if (Collections.max(rates) > Collections.min(rates) * (1 + 1e-14)) {
      throw group.invalid(
          "needs equal members, but these fail at the rates "
              + group.spellRate(Collections.min(rates))
              + " and "
              + group.spellRate(Collections.max(rates))
              + "; beta and shock take unequal ones");
    }
    double[] shares = shares(group);
    for (int k = 2; k <= shares.length; k++) {
      if (shares[k - 1] > 0) {
        dynamics.strike(
            k,
            BinomialCoefficientDouble.value(group.size(), k) * shares[k - 1] * rates.get(0),
            Probability.ONE,
            group.flag(EXTRA.name()));
      }
    }
  }

  @Override
  public Optional<CommonEvents> commonEvents(Group group) {
    List<Probability> common = withOwn(Probability.ZERO, events(group));
    double share = group.flag(EXTRA.name()) ? 0 : 1 - shares(group)[0];
    return Optional.of(
        split(group)
            .taking(share, group.equalFailure(), mechanism(group, common), law(group, common)));
  }

  @Override
  public Mechanism mechanism(Group group) {
    return mechanism(group, events(group));
  }

  private static Mechanism mechanism(Group group, List<Probability> events) {
    return new Mechanism.Events(
        wiring -> {
          for (int k = 1; k <= group.size(); k++) {
            if (events.get(k - 1).value() > 0) {
              for (int[] subset : Combinations.of(group.size(), k)) {
                int event = wiring.event(events.get(k - 1));
                Arrays.stream(subset).forEach(member -> wiring.fails(member, event));
              }
            }
          }
        });
  }

  @Override
  public JointLaw law(Group group) {
    return law(group, events(group));
  }

  /** No failure lies outside a set if no event that reaches outside it happens. Then invert. */
  private static JointLaw law(Group group, List<Probability> events) {
    int size = group.size();
    BigDecimal[] confined = new BigDecimal[size + 1];
    for (int j = 0; j <= size; j++) {
      confined[j] = BigDecimal.ONE;
      for (int k = 1; k <= size; k++) {
        if (events.get(k - 1).value() > 0) {
          double reachingOut =
              BinomialCoefficientDouble.value(size, k)
                  - (k > j ? 0 : BinomialCoefficientDouble.value(j, k));
          confined[j] =
              confined[j].multiply(
                  events.get(k - 1).not().toDecimal().pow((int) reachingOut, DIGITS), DIGITS);
        }
      }
    }
    // The jth forward difference is the probability that exactly a given j have failed.
    List<Double> patterns = new ArrayList<>();
    for (int j = 0; j <= size; j++) {
      patterns.add(Math.max(0, confined[0].doubleValue()));
      for (int i = 0; i < size - j; i++) {
        confined[i] = confined[i + 1].subtract(confined[i], DIGITS);
      }
    }
    return new JointLaw.Exchangeable(patterns);
  }

  @Override
  public boolean keepsMarginals(Group group) {
    return split(group) == Split.HAZARD && !group.flag(EXTRA.name());
  }

  @Override
  public String describe(Group group) {
    return "Each subset has an event that fails it, by "
        + title(group)
        + ". "
        + split(group).describe(group);
  }
}
