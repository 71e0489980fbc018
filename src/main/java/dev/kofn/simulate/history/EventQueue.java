package dev.kofn.simulate.history;

/**
 * A binary heap of slots by their times, and then their numbers. Each change costs a logarithm of
 * its size.
 */
final class EventQueue implements Agenda {
  private final int[] slots;
  private final double[] times;

  /** For each slot its place in the heap, counted from 1, or 0. */
  private final int[] places;

  private int size;
  private double end = Double.MAX_VALUE;

  EventQueue(int capacity) {
    slots = new int[capacity + 1];
    times = new double[capacity + 1];
    places = new int[capacity];
  }

  @Override
  public int firstSlot() {
    return size == 0 ? -1 : slots[1];
  }

  @Override
  public double timeOf(int slot) {
    return times[places[slot]];
  }

  double firstTime() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[1];
  }

  @Override
  public void clear(double newEnd) {
    end = Math.min(newEnd, Double.MAX_VALUE);
    clear();
  }

  void clear() {
    for (; size > 0; size--) {
      places[slots[size]] = 0;
    }
  }

  @Override
  public void set(int slot, double time) {
    int place = places[slot];
    if (time <= end) {
      settle(place == 0 ? ++size : place, slot, time);
    } else if (place != 0) {
      places[slot] = 0;
      if (place < size--) {
        settle(place, slots[size + 1], times[size + 1]);
      }
    }
  }

  private void settle(int from, int slot, double time) {
    int place = from;
    while (place > 1 && precedes(time, slot, place / 2)) {
      put(place, slots[place / 2], times[place / 2]);
      place /= 2;
    }
    for (int child = 2 * place; child <= size; child = 2 * place) {
      child += child < size && precedes(times[child + 1], slots[child + 1], child) ? 1 : 0;
      if (precedes(time, slot, child)) {
        break;
      }
      put(place, slots[child], times[child]);
      place = child;
    }
    put(place, slot, time);
  }

  private boolean precedes(double time, int slot, int place) {
    return time == times[place] ? slot < slots[place] : time < times[place];
  }

  private void put(int place, int slot, double time) {
    slots[place] = slot;
    times[place] = time;
    places[slot] = place;
  }
}
