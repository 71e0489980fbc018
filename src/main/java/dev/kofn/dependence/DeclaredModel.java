package dev.kofn.dependence;

import java.util.List;

/**
 * A model that gives the range of each key, and not only its name.
 *
 * @since 0.2.0
 */
public interface DeclaredModel extends DependenceModel {
  /** The keys that the model reads. Any other key, and any value out of range, is refused. */
  List<Key> declaredKeys();

  @Override
  default List<String> keys() {
    return declaredKeys().stream().map(Key::name).toList();
  }

  /** The keys of any model. Those of one that does not declare them are of no known kind. */
  static List<Key> keysOf(DependenceModel model) {
    return model instanceof DeclaredModel declared
        ? declared.declaredKeys()
        : model.keys().stream().map(Key::undeclared).toList();
  }

  /**
   * The most that the product of the fitted keys may be, for members that fail with q. {@code fit}
   * stays within it.
   */
  default double mostFittedProduct(double q) {
    return Double.POSITIVE_INFINITY;
  }
}
