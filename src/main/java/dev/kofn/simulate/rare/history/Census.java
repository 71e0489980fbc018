package dev.kofn.simulate.rare.history;

/** All that the guide knows of a history: counts, with a hash that follows their changes. */
final class Census {
  /** For each kind those down and those waiting as spares; then the last two below. */
  private final int[] counts;

  private final int[] twins;
  private long hash;

  Census(int[] twins) {
    this.twins = twins;
    this.counts = new int[2 * twins.length + 2];
  }

  Census(Census other) {
    this.twins = other.twins;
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
    add(2 * kind, 2 * twins[kind], moreDown);
    if (moreWaiting != 0) {
      add(2 * kind + 1, 2 * kind + 1, moreWaiting);
    }
  }

  void setTossed(int kinds) {
    add(counts.length - 2, counts.length - 2, kinds - tossed());
  }

  void setBand(int band) {
    add(counts.length - 1, counts.length - 1, band - band());
  }

  /** Equal if only twins are swapped. Two others that share it would be one pair in 2^64. */
  long hash() {
    return hash;
  }

  /** The one arrangement that stands for all with this hash: among twins the worst come first. */
  Census sorted() {
    Census sorted = new Census(this);
    int[] counts = sorted.counts;
    for (int kind = 0; kind < twins.length; kind++) {
      for (int earlier = twins[kind]; earlier < kind && counts[2 * kind] > 0; earlier++) {
        if (twins[earlier] == twins[kind] && counts[2 * earlier] < counts[2 * kind]) {
          int fewer = counts[2 * earlier];
          counts[2 * earlier] = counts[2 * kind];
          counts[2 * kind] = fewer;
        }
      }
    }
    return sorted;
  }

  private void add(int place, int name, int more) {
    hash -= mix(name, counts[place]);
    counts[place] += more;
    hash += mix(name, counts[place]);
  }

  /** SplitMix64 (Steele, Lea and Flood, OOPSLA 2014). */
  private static long mix(int name, int count) {
    long mixed = (((long) name << Integer.SIZE) + count + 1) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
