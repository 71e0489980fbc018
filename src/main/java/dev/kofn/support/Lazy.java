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
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
