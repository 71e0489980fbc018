package dev.kofn.report.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Places a graph's nodes so that their distances on paper match those along its edges: Gansner,
 * Koren and North, "Graph drawing by stress majorization" (2004), moving one node at a time.
 */
final class StressLayout {
  private static final int ROUNDS = 80;
  private static final int STARTS = 6;

  /** All the starts together compare about so many pairs of nodes in a round. */
  private static final int PAIRS = 40_000;

  private final int size;
  private final double[][] distance;

  /** Two nodes, which are numbered from 0, and how far apart they should lie. */
  record Edge(int a, int b, double length) {}

  StressLayout(int size, List<Edge> edges) {
    this.size = size;
    this.distance = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(distance[i], size);
      distance[i][i] = 0;
    }
    for (Edge edge : edges) {
      distance[edge.a][edge.b] = edge.length;
      distance[edge.b][edge.a] = edge.length;
    }
    // Floyd and Warshall's shortest paths.
    for (int via = 0; via < size; via++) {
      for (double[] row : distance) {
        for (int j = 0; j < size; j++) {
          row[j] = Math.min(row[j], row[via] + distance[via][j]);
        }
      }
    }
    // Pieces that nothing joins lie as far apart as the furthest nodes that something does.
    double diameter =
        Arrays.stream(distance)
            .flatMapToDouble(Arrays::stream)
            .filter(d -> d < size)
            .max()
            .orElse(1);
    for (double[] row : distance) {
      Arrays.setAll(row, j -> Math.min(row[j], diameter));
    }
  }

  /** Each node's x and y, with node 0 at the origin and node 1 due right. */
  double[][] places() {
    double[][] best = relaxed(0);
    for (int start = 1; start < Math.min(STARTS, PAIRS / (size * size)); start++) {
      double[][] other = relaxed(start);
      best = stress(other) < 0.99 * stress(best) ? other : best;
    }
    double[] origin = best[0];
    double angle = StrictMath.atan2(best[1][1] - origin[1], best[1][0] - origin[0]);
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double[][] turned = new double[size][];
    for (int i = 0; i < size; i++) {
      double x = best[i][0] - origin[0];
      double y = best[i][1] - origin[1];
      turned[i] = new double[] {x * cos + y * sin, y * cos - x * sin};
    }
    return turned;
  }

  /** Starts from two pairs of far nodes as the axes; each start picks others, and jitters more. */
  private double[][] relaxed(int start) {
    int north = furthest(i -> Math.min(distance[0][i], distance[1][i]), start);
    int south = furthest(i -> distance[north][i] + Math.min(distance[0][i], distance[1][i]), 0);
    Random jitter = new Random(start);
    double[][] at = new double[size][];
    for (int i = 0; i < size; i++) {
      at[i] =
          new double[] {
            (distance[0][i] - distance[1][i]) / 2 + jitter.nextDouble() * 0.1,
            (distance[north][i] - distance[south][i]) / 2 + jitter.nextDouble() * (0.1 + start)
          };
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < size; i++) {
        move(at, i);
      }
    }
    return at;
  }

  private int furthest(IntToDoubleFunction far, int first) {
    return IntStream.range(first, first + size)
        .map(i -> i % size)
        .reduce((a, b) -> far.applyAsDouble(b) > far.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  /** To the mean of where each other node would have it, with near nodes counting most. */
  private void move(double[][] at, int i) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int j = 0; j < size; j++) {
      if (j != i) {
        double weight = 1 / (distance[i][j] * distance[i][j]);
        double stretch = distance[i][j] / Math.max(1e-9, apart(at[i], at[j]));
        x += weight * (at[j][0] + stretch * (at[i][0] - at[j][0]));
        y += weight * (at[j][1] + stretch * (at[i][1] - at[j][1]));
        total += weight;
      }
    }
    at[i] = new double[] {x / total, y / total};
  }

  private double stress(double[][] at) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double error = apart(at[i], at[j]) / distance[i][j] - 1;
        sum += error * error;
      }
    }
    return sum;
  }

  private static double apart(double[] a, double[] b) {
    return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
  }
}
