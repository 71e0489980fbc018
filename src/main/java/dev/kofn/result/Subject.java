package dev.kofn.result;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as kofn understood it.
 *
 * @param name its name, made unique among those of the run
 * @param about its description, or empty
 * @param claim its claim as typed, or null
 * @param target its target as a decimal, or null
 * @param time its mission time, or null
 * @param text a scenario file that reproduces it; null for a user's own trial or a vast scenario
 * @param threshold how many of the top block's members must work, if it counts them
 * @param outline its block diagram; null for a user's own trial
 * @param parts the number of its part instances; null for a user's own trial, and in files of the
 *     first release
 * @param read how its file was read, and what else the outline does not show
 * @since 0.1.0
 */
public record Subject(
    String name,
    String about,
    @Nullable String claim,
    @Nullable String target,
    @Nullable Double time,
    @Nullable String text,
    @Nullable Threshold threshold,
    @Nullable Outline outline,
    @Nullable Integer parts,
    List<String> read) {

  /** Files of the first release do not say what was read. */
  public Subject {
    read = List.copyOf(requireNonNullElse(read, List.of()));
  }

  /** The fewest and the most working members with which the top block works. */
  public record Threshold(int fewest, int most) {}
}
