package dev.kofn.dependence.models;

import dev.kofn.dependence.JointLaw;

/** What is believed about an unknown failure probability. */
interface Belief {
  boolean isCertain();

  /** The probability that it exceeds a level below 1. This is what the simulator uses. */
  double above(double level);

  /** Its density. This is what the exact engine uses. */
  JointLaw law();

  /** The share of the mean that is lost by capping it at 1. */
  double lossToCap();

  String describe();
}
