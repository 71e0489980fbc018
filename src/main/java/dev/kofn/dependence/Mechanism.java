package dev.kofn.dependence;

import dev.kofn.model.Probability;
import java.util.function.Consumer;

/** How the simulator draws a group. All of it is drawn anew in every trial. */
public sealed interface Mechanism {
  /** Members fail through independent events, which the function declares. */
  record Events(Consumer<Wiring> declare) implements Mechanism {}

  /** Takes the events of a group and their effects. A member that nothing fails works. */
  interface Wiring {
    /** Adds an independent event, and returns its handle. */
    int event(Probability chance);

    /** Fails the member, counted from 0, in a trial in which all of these events happen. */
    void fails(int member, int... events);
  }
}
