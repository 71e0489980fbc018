package dev.kofn.model;

import dev.kofn.support.Spelling;
import java.util.List;

/**
 * One more case of a scenario, in which parts depend on each other as the models say.
 *
 * @since 0.1.0
 */
public record Contrast(String name, List<Dependence> models, Location location) {
  /** The name of the case that every scenario has, with no dependence. */
  public static final String INDEPENDENT = "independent";

  /**
   * Checks that the contrast has a model and a name of its own.
   *
   * @throws InputException if not
   */
  public Contrast {
    models = List.copyOf(models);
    if (models.isEmpty()) {
      throw location.error("the contrast " + Spelling.quote(name) + " has no model");
    }
    if (name.equalsIgnoreCase(INDEPENDENT)) {
      throw location.error(
          "'independent' is the name of the case without dependence; give this contrast another");
    }
  }
}
