package dev.kofn.read;

import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.read.text.Numbers;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A value of a YAML or JSON document, with its line and with its digits as typed. */
sealed interface Yaml {
  Location at();

  /** This value as text; {@code what} names it in the error if it is not. */
  default String text(String what) {
    if (this instanceof Scalar scalar && !scalar.value().isEmpty()) {
      return scalar.value();
    }
    throw at().error(what + (this instanceof Scalar ? " has no value" : " takes a single value"));
  }

  default Mapping mapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw at().error(what + " must be written as 'key: value' entries");
  }

  /** The items of a list, or this value alone. */
  default List<Yaml> items() {
    return List.of(this);
  }

  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.value().isEmpty();
  }

  default Probability probability(String what) {
    return Numbers.probability(text(what), at());
  }

  /** The text of a probability, as the model spells one. */
  default String probabilityText(String what) {
    return Numbers.asProbability(text(what));
  }

  /** The text of a number and any unit after it, in plain digits with a decimal point. */
  default String amount(String what) {
    return Amounts.plain(text(what), this instanceof Scalar scalar && scalar.commasGroup(), at());
  }

  default boolean flag(String what) {
    return switch (TextFile.key(text(what))) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw at().error(what + " must be true or false");
    };
  }

  /**
   * A single value.
   *
   * @param afterDigitComma whether it starts with a digit, right after a whole number and a comma
   * @param commasGroup whether its file shows that a comma in a number groups thousands
   */
  record Scalar(String value, boolean afterDigitComma, boolean commasGroup, Location at)
      implements Yaml {
    /** Inside brackets, YAML would take 0,8 as the two values 0 and 8. */
    void refuseDecimalComma() {
      if (afterDigitComma && value.matches("[0-9]{3}([^0-9].*)?")) {
        throw at.error(
            "inside brackets the comma before "
                + Spelling.quote(value)
                + " ends the value; write numbers with no comma for thousands and no decimal comma,"
                + " and put a space after a comma that separates values");
      }
      if (afterDigitComma) {
        throw at.error(
            "the comma before "
                + Spelling.quote(value)
                + " looks like a decimal comma; write numbers with a point, such as 0.8, and put a"
                + " space after a comma that separates values");
      }
    }
  }

  record Sequence(@Override List<Yaml> items, Location at) implements Yaml {}

  record Entry(Scalar key, Yaml value) {}

  record Mapping(List<Entry> entries, Location at) implements Yaml {
    /** The entries by their names as typed. */
    Map<String, Entry> byName() {
      return index(UnaryOperator.identity());
    }

    /** The entries by their keys, in any letter case. */
    Map<String, Entry> byKey() {
      return index(TextFile::key);
    }

    /** The values by their keys, all of which must be known. */
    Map<String, Yaml> fields(List<String> known) {
      Map<String, Yaml> fields = new LinkedHashMap<>();
      byKey()
          .forEach(
              (key, entry) -> {
                if (!known.contains(key)) {
                  String hint =
                      key.contains(":")
                          ? "; put a space after the colon"
                          : Spelling.hint(key, known);
                  throw entry
                      .key()
                      .at()
                      .error("unknown key " + Spelling.quote(entry.key().value()) + hint);
                }
                fields.put(key, entry.value());
              });
      return fields;
    }

    private Map<String, Entry> index(UnaryOperator<String> spelling) {
      Map<String, Entry> index = new LinkedHashMap<>();
      for (Entry entry : entries) {
        if (entry.value().isEmpty()) {
          entry.key().refuseDecimalComma();
        }
        Entry earlier = index.put(spelling.apply(entry.key().value()), entry);
        if (earlier != null) {
          throw entry
              .key()
              .at()
              .error(
                  "the key "
                      + Spelling.quote(entry.key().value())
                      + " is repeated; it is first on line "
                      + earlier.key().at().line());
        }
      }
      return index;
    }
  }
}
