package dev.kofn.exact;

import dev.kofn.model.Probability;

/** An exact probability of success, and the name of the method that found it. */
public record Solution(Probability works, String method) {}
