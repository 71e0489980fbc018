package dev.kofn.simulate.rare.history;

/** All that the guide knows of a history: counts, with a hash that follows their changes. */
final class Census {
  /** For each kind those down and those waiting as spares; then the last two below. */
  private final int[] counts;

  private long hash;

  Census(int kinds) {
    this.counts = new int[2 * kinds + 2];
  }

  Census(Census other) {
    this.counts = other.counts.clone();
    this.hash = other.hash;
  }

  int down(int kind) {
    return counts[2 * kind];
  }

  int waiting(int kind) {
    return counts[2 * kind + 1];
  }

  /** The kinds before this one have had their state at time 0 drawn. */
  int tossed() {
    return counts[counts.length - 2];
  }

  /** The band in which the random factor was drawn, counted from 1; before that 0. */
  int band() {
    return counts[counts.length - 1];
  }

  void change(int kind, int moreDown, int moreWaiting) {
    add(2 * kind, moreDown);
    if (moreWaiting != 0) {
      add(2 * kind + 1, moreWaiting);
    }
  }

  void setTossed(int kinds) {
    add(counts.length - 2, kinds - tossed());
  }

  void setBand(int band) {
    add(counts.length - 1, band - band());
  }

  /** Two that share it by accident would be one pair in 2^64. */
  long hash() {
    return hash;
  }

  private void add(int place, int more) {
    counts[place] += more;
    // SplitMix64 (Steele, Lea and Flood, OOPSLA 2014) gives each place a random odd multiplier.
    long mixed = (place + 1) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    hash += more * ((mixed ^ (mixed >>> 31)) | 1);
  }
}
