package dev.kofn.structure;

import dev.kofn.model.Contrast;
import java.util.List;

/**
 * One question for the engines: how likely is this circuit to work, with these leaves tied?
 *
 * @param name {@code independent}, or the name of a contrast
 * @param circuit the logic, and each leaf's own probability
 * @param ties the groups of dependent leaves, no two of which overlap
 * @param assumptions what each model does, in words
 * @param warnings what the models want the user to know
 */
public record Case(
    String name, Circuit circuit, List<Tie> ties, List<String> assumptions, List<String> warnings) {
  /** The case in which all leaves are independent. */
  public static Case independent(Circuit circuit) {
    return new Case(Contrast.INDEPENDENT, circuit, List.of(), List.of(), List.of());
  }

  /** The same dependence, asked of other logic on the same leaves. */
  public Case on(Circuit other) {
    return new Case(name, other, ties, assumptions, warnings);
  }
}
