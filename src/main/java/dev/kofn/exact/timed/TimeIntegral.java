package dev.kofn.exact.timed;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Timetable;
import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.exact.numeric.Quadrature;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;

/** Integrates a course over time, piece by piece between the rounds of tests, in both tails. */
public final class TimeIntegral {
  /** Transients can be far shorter than a mission, so knots approach its start by this factor. */
  private static final double GRADING = 16;

  private static final int GRADED_KNOTS = 8;

  /** A run of cycles is sampled at so many equal strides, and at a half, a quarter... as many. */
  private static final int STRIDES = 16;

  private static final double TOLERANCE = 1e-10;

  /** Each cycle further from the start blurs a moment within it by about this share. */
  private static final double BLUR = 1e-15;

  /** Bounds the pieces, each of which costs 30 values of the course or more. */
  private static final int MOST_PIECES = 30_000;

  /** The rest of a life is left out where time times reliability is this share of its peak. */
  private static final double NEGLIGIBLE = 1e-15;

  private static final double LONGEST_LIFE = 1e200;

  /** The share of a piece by which its ends are kept from a formula's jumps. */
  private static final double INSIDE = 1e-9;

  private final Timetable timetable;
  private final List<Double> jumps;

  /** Takes the tests, and the other times at which the course may jump, in order. */
  public TimeIntegral(Timetable timetable, List<Double> jumps) {
    this.timetable = timetable;
    this.jumps = jumps;
  }

  static double[] tails(Probability works) {
    return new double[] {works.value(), works.complement()};
  }

  /** The integrals from 0 of functions that have no jump. */
  static double[] smooth(double end, DoubleFunction<double[]> functions) {
    return end == 0 ? new double[2] : Quadrature.integrate(knots(end, GRADED_KNOTS), functions);
  }

  private static List<Double> knots(double length, int graded) {
    List<Double> knots = new ArrayList<>(List.of(0.0));
    for (int i = graded; i >= 0; i--) {
      knots.add(length / StrictMath.pow(GRADING, i));
    }
    return knots;
  }

  Probability average(Course course, double end) {
    double[] tails = new Sum(course).upTo(end);
    return Probability.ofOdds(tails[0], tails[1]);
  }

  /** The time up before the first cycle of tests. */
  double overLead(Course course) {
    return new Sum(course).pieces(0, timetable.lead() + 1L)[0];
  }

  /** The time up in the first cycle of tests. */
  double overCycle(Course course) {
    return new Sum(course).cycle(0)[0];
  }

  /** The integral of a course that never rises. */
  double toInfinity(Course course) {
    double peak = 0;
    double end = 0;
    double before = 1;
    for (double time = 1 / LONGEST_LIFE; before > Double.MIN_NORMAL; time *= 4) {
      double now = course.at(Moment.before(time)).value();
      if (time > LONGEST_LIFE) {
        if (now < before * (1 - TOLERANCE)) {
          throw new UnsolvedException("the lives are too long to compute with");
        }
        return Double.POSITIVE_INFINITY;
      }
      peak = Math.max(peak, time * now);
      end = time * before > NEGLIGIBLE * peak ? time : end;
      before = now;
    }
    return peak == 0 ? 0 : new Sum(course).upTo(end)[0];
  }

  private final class Sum {
    private final Course course;
    private final Map<Long, double[]> ofCycle = new HashMap<>();
    private int pieces;

    /** A run needs no digits that its sum with the longest run before it would lose. */
    private final double[] largest = new double[2];

    Sum(Course course) {
      this.course = course;
    }

    double[] upTo(double end) {
      long count = timetable.count(Moment.before(end));
      int cycle = timetable.cycle();
      // Formulas may jump out of step with the tests, and no cycle then stands for another.
      long cycles =
          cycle == 0 || !jumps.isEmpty() ? 0 : Math.max(0, count - 1 - timetable.lead()) / cycle;
      long lead = Math.min(count, timetable.lead() + 1L);
      double[] total = pieces(0, lead);
      for (long done = 0; done < cycles; ) {
        long run = Long.highestOneBit(cycles - done);
        NonNegative.plus(total, 1, run(done, run));
        done += run;
      }
      NonNegative.plus(total, 1, pieces(lead + cycles * cycle, count));
      return NonNegative.plus(total, 1, piece(count, timetable.sinceLast(Moment.before(end))));
    }

    /** The pieces that end with these rounds. */
    private double[] pieces(long from, long to) {
      if (pieces + to - from > MOST_PIECES) {
        throw new UnsolvedException("there are too many proof tests to follow");
      }
      double[] total = new double[2];
      for (long round = from; round < to; round++) {
        pieces++;
        NonNegative.plus(total, 1, piece(round, timetable.gapBefore(round)));
      }
      return total;
    }

    private double[] piece(long roundsMade, double length) {
      if (length == 0) {
        return new double[2];
      }
      double start = timetable.time(roundsMade - 1);
      DoubleFunction<double[]> values =
          since -> tails(course.at(new Moment(start, roundsMade > 0, since)));
      if (jumps.isEmpty()) {
        return Quadrature.integrate(knots(length, roundsMade == 0 ? GRADED_KNOTS : 0), values);
      }
      double[] total = new double[2];
      double from = 0;
      for (double jump : jumps) {
        if (jump - start > from && jump - start < length) {
          NonNegative.plus(total, 1, between(from, jump - start, values));
          from = jump - start;
        }
      }
      return NonNegative.plus(total, 1, between(from, length, values));
    }

    /** A formula's value at a jump may belong to either side, so it is read just inside. */
    private static double[] between(double from, double to, DoubleFunction<double[]> values) {
      double margin = INSIDE * (to - from);
      return Quadrature.integrate(
          List.of(from, to),
          at -> values.apply(Math.max(from + margin, Math.min(to - margin, at))));
    }

    private double[] cycle(long number) {
      long first = timetable.lead() + 1L + number * timetable.cycle();
      return ofCycle.computeIfAbsent(number, unseen -> pieces(first, first + timetable.cycle()));
    }

    /**
     * The sum over a power of two of cycles, which change smoothly from one to the next. By Euler
     * and Maclaurin's formula, a trapezoidal sum is a series in the square of its stride; Romberg's
     * method carries a few long strides to the stride 1.
     */
    private double[] run(long first, long length) {
      double[] total = new double[2];
      if (length <= STRIDES) {
        LongStream.range(first, first + length).forEach(i -> NonNegative.plus(total, 1, cycle(i)));
        return total;
      }
      for (int tail = 0; tail < 2; tail++) {
        total[tail] = extrapolated(first, length, tail);
        if (Double.isNaN(total[tail])) {
          double[] earlier = run(first, length / 2);
          Arrays.setAll(largest, i -> Math.max(largest[i], earlier[i]));
          return NonNegative.plus(earlier, 1, run(first + length / 2, length / 2));
        }
      }
      return total;
    }

    /** Not a number, unless the last two extrapolations agree. */
    private double extrapolated(long first, long length, int tail) {
      int levels = Integer.numberOfTrailingZeros(STRIDES) + 1;
      double[] sums = new double[levels];
      double[] squares = new double[levels];
      double ends = (cycle(first)[tail] - cycle(first + length)[tail]) / 2;
      double rough = 0;
      for (int level = 0; level < levels; level++) {
        long stride = length >> level;
        squares[level] = (double) stride * (double) stride;
        for (long i = first; i < first + length; i += stride) {
          sums[level] += (double) stride * cycle(i)[tail];
        }
        sums[level] -= (double) (stride - 1) * ends;
        rough = sums[0];
        for (int i = level - 1; i >= 0; i--) {
          sums[i] =
              sums[i + 1]
                  + (sums[i + 1] - sums[i]) * (squares[level] - 1) / (squares[i] - squares[level]);
        }
      }
      double tolerance = TOLERANCE + BLUR * (double) (first + length) * timetable.cycle();
      return Math.abs(sums[0] - rough)
                  <= tolerance * Math.max(sums[0], largest[tail]) + Rounding.SMALLEST_RELIABLE
              && sums[0] >= 0
          ? sums[0]
          : Double.NaN;
    }
  }
}
