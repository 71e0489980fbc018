package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * How much one part matters. F is the system's probability of failure, F1 that with the part failed
 * and F0 that with the part perfect. A quotient may be infinite, and is null if it is 0 / 0.
 *
 * @param part the part instance, or a common event. In a group, a part stands for its own failures
 * @param birnbaum F1 - F0
 * @param criticality (F1 - F0) q / F
 * @param raw the risk achievement worth, F1 / F
 * @param rrw the risk reduction worth, F / F0
 * @since 0.1.0
 */
public record ImportanceRow(
    String part,
    double birnbaum,
    @Nullable Double criticality,
    @Nullable Double raw,
    @Nullable Double rrw) {}
