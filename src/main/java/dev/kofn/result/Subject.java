package dev.kofn.result;

import org.jspecify.annotations.Nullable;

/**
 * A scenario as kofn understood it.
 *
 * @param name its name, made unique among those of the run
 * @param about its description, or empty
 * @param claim its claim as typed, or null
 * @param target its target as a decimal, or null
 * @param text a scenario file that reproduces it; null for a user's own trial or a vast scenario
 */
public record Subject(
    String name,
    String about,
    @Nullable String claim,
    @Nullable String target,
    @Nullable String text) {}
