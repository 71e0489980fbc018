package dev.kofn.report.diagram;

import java.util.List;

/**
 * A piece of a drawing, with its top left corner at the origin.
 *
 * @param ports the heights at which wires meet its left and right edges
 */
record Shape(double width, double height, List<Double> ports, String svg) {
  /** The height of the one wire of a shape that has only one. */
  double port() {
    return ports.get(0);
  }

  static double widest(List<Shape> shapes) {
    return shapes.stream().mapToDouble(Shape::width).max().orElse(0);
  }
}
