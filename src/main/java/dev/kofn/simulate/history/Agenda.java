package dev.kofn.simulate.history;

/** When each numbered slot is due. Of two that are due at once, the lower number comes first. */
interface Agenda {
  static Agenda of(int slots) {
    return slots <= ShortAgenda.MOST_SLOTS ? new ShortAgenda(slots) : new EventQueue(slots);
  }

  /** Takes every slot off, and from now on leaves off what is due after the end. */
  void clear(double end);

  /** Sets a slot's time, which is 0 or more. An infinite one takes the slot off. */
  void set(int slot, double time);

  /** The slot that is due first, or -1 if none is. */
  int firstSlot();

  /** The time of a slot that is on the agenda. */
  double timeOf(int slot);
}
