package dev.kofn.report.words;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Exact;
import dev.kofn.result.Form;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** States the figures of a measure in one form. Every figure of a report passes through here. */
public record Wording(Form form, Measure measure) {
  /** Below this, a row of nines is harder to read than the probability of failure. */
  private static final double NEARLY_CERTAIN = 1e-3;

  private static final int NINES_DECIMALS = 3;

  /** The form that was asked for, or else the one in which these results read best. */
  public static Wording of(Results all, List<Result> results) {
    Form best =
        all.command().equals("stress")
                || results.get(0).measure() == Measure.AVERAGE_AVAILABILITY
                || results.stream().anyMatch(Wording::isNearlyCertain)
            ? Form.FAILURE
            : Form.SUCCESS;
    return new Wording(requireNonNullElse(all.options().form(), best), results.get(0).measure());
  }

  private static boolean isNearlyCertain(Result result) {
    Exact exact = result.exact();
    boolean certain = exact != null && exact.pFailure() == 0 && !exact.underflow();
    double atMost = result.provenBounds() == null ? 1 : result.provenBounds().high();
    return !certain && result.failure().map(Probability::value).orElse(atMost) < NEARLY_CERTAIN;
  }

  /** What a figure is, such as "unreliability". In nines it is the measure itself. */
  public String name() {
    return form == Form.FAILURE ? failure(measure) : success(measure);
  }

  /** What prose calls a measure's probability of success. */
  public static String success(Measure measure) {
    return measure.toString().replace('_', ' ');
  }

  /** What prose calls its probability of failure. */
  static String failure(Measure measure) {
    return measure == Measure.AVERAGE_AVAILABILITY ? "PFDavg" : measure.opposite();
  }

  /** What the figures of a table or an axis are. */
  public String title() {
    return Verdicts.capital(name()) + (form == Form.NINES ? " in nines" : "");
  }

  /** A figure as it stands in a sentence, where no heading says that it is in nines. */
  public String inProse(String figure) {
    return form == Form.NINES ? figure + (figure.equals("1") ? " nine" : " nines") : figure;
  }

  /** A probability of failure, to that many digits. */
  public String figure(Probability failure, int digits) {
    return form == Form.NINES
        ? Nines.of(failure.value(), Math.min(NINES_DECIMALS, digits - 1))
        : Digits.of(form == Form.FAILURE ? failure : failure.not(), digits);
  }

  /** An exact value. */
  public String figure(Exact exact) {
    if (form != Form.NINES) {
      return Digits.of(exact, form == Form.FAILURE);
    }
    return exact.underflow() && exact.pFailure() == 0
        ? "above 300"
        : Nines.of(exact.pFailure(), NINES_DECIMALS);
  }

  /** A result's exact value, or else its estimate, or else the interval that bounds it. */
  public String figure(Result result) {
    Simulated simulated = result.simulated();
    if (result.exact() != null) {
      return figure(result.exact());
    }
    if (simulated == null) {
      return result.provenBounds() == null ? "not known" : interval(result.provenBounds());
    }
    return simulated.pFailure() == 0 ? interval(simulated.interval()) : estimate(simulated);
  }

  /** A result's value to three digits, as it stands in a title. */
  public String brief(Result result) {
    return result.failure().map(chance -> inProse(figure(chance, 3))).orElse("not known");
  }

  /** A simulated value, to the digits that its interval supports. */
  public String estimate(Simulated simulated) {
    if (form != Form.NINES) {
      return Digits.estimate(simulated, form == Form.FAILURE);
    }
    return simulated.pFailure() == 0
        ? "no failure"
        : Nines.of(simulated.pFailure(), Nines.decimals(simulated.interval()));
  }

  /** An interval of the probability of failure, rounded outwards. */
  public String interval(Interval interval) {
    return form == Form.NINES
        ? Nines.of(interval)
        : Digits.interval(interval, form == Form.FAILURE);
  }

  /** A target, which results hold as a decimal probability of success. */
  String target(String success) {
    Probability target = Probability.parse(success);
    return form == Form.NINES
        ? inProse(Nines.of(target.complement(), NINES_DECIMALS))
        : Decimals.typed((form == Form.FAILURE ? target.not() : target).toDecimal());
  }

  /** A claim with the digits that were typed, since it is held to those. */
  String claim(String typed) {
    if (form == Form.SUCCESS) {
      return typed;
    }
    Optional<BigDecimal> digits = Decimals.parse(typed.replace("%", ""));
    if (form == Form.NINES || digits.isEmpty()) {
      return target(typed);
    }
    return typed.endsWith("%")
        ? BigDecimal.valueOf(100).subtract(digits.get()).toPlainString() + "%"
        : Decimals.spell(BigDecimal.ONE.subtract(digits.get()));
  }
}
