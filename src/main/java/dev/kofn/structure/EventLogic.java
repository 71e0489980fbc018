package dev.kofn.structure;

import java.util.List;

/**
 * Logic whose leaves are independent and have names: the parts, and any common events.
 *
 * @param circuit the logic, in which a leaf works unless its event happens
 * @param events every leaf, in the order in which tables list them
 */
public record EventLogic(Circuit circuit, List<Event> events) {
  /** A leaf and its name. */
  public record Event(int leaf, String name) {}
}
