package dev.kofn.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One physical part, or one copy of a block.
 *
 * @param scope the copy of a block that holds it, or null at the top
 * @param name the name of its part or block
 * @param copy its number among the copies in its scope, or 0 if it was used by its bare name
 */
public record Instance(@Nullable Instance scope, String name, int copy) {
  /** The full name, such as {@code gyro[2].sensor[1]}. */
  @Override
  public String toString() {
    Deque<String> steps = new ArrayDeque<>();
    for (Instance step = this; step != null; step = step.scope) {
      steps.push(step.copy == 0 ? step.name : step.name + "[" + step.copy + "]");
    }
    return String.join(".", steps);
  }
}
