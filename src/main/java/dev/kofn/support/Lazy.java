package dev.kofn.support;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists whose items are made as they are read, for output too long to hold in memory. */
public final class Lazy {
  private Lazy() {}

  /** The items 0 to {@code size - 1}. */
  public static <T> List<T> list(int size, IntFunction<T> item) {
    return new Items<>(size, item);
  }

  /** AbstractList refuses every change. */
  static final class Items<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> item;

    private Items(int size, IntFunction<T> item) {
      this.size = size;
      this.item = item;
    }

    @Override
    public T get(int index) {
      return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
