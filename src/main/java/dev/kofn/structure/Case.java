package dev.kofn.structure;

import dev.kofn.model.Contrast;
import dev.kofn.support.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One question for the engines: how likely is this circuit to work, with these leaves tied?
 *
 * @param name {@code independent}, or the name of a contrast
 * @param layout the scenario written out
 * @param circuit the logic, and each leaf's own probability
 * @param groups the groups of dependent leaves, no two of which overlap
 * @param timeline what else is needed if the order of events matters; else null
 * @param assumptions what each model does, in words
 * @param warnings what the models want the user to know
 */
public record Case(
    String name,
    Layout layout,
    Circuit circuit,
    List<DependentGroup> groups,
    @Nullable Timeline timeline,
    List<String> assumptions,
    List<String> warnings) {
  /** The case in which all leaves are independent. */
  public static Case independent(Layout layout) {
    EventOrder.checkFormulas(layout);
    return new Case(
        Contrast.INDEPENDENT,
        layout,
        layout.circuit(),
        List.of(),
        EventOrder.matters(layout) ? Timeline.of(layout.scenario()) : null,
        List.of(),
        layout.unusedParts().stream()
            .limit(5)
            .map(part -> "The part " + Spelling.quote(part) + " is defined but not used.")
            .toList());
  }

  /** The same dependence, asked of other logic on the same leaves. */
  public Case on(Circuit other) {
    return new Case(name, layout, other, groups, timeline, assumptions, warnings);
  }
}
