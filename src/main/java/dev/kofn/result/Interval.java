package dev.kofn.result;

import com.fasterxml.jackson.annotation.JsonFormat;

/**
 * A confidence interval. In JSON it is a list of the two bounds.
 *
 * @since 0.1.0
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Interval(double low, double high) {
  /** Whether the value lies within the bounds. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
