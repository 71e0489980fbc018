package dev.kofn.formula;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Writes and reads formulas, as in {@code x = exponential(1e-4, t); mul(x, x)}. A term that is long
 * or used twice gets a name, so that the text grows no faster than the formula.
 */
public final class FormulaText {
  private static final int LONGEST_UNNAMED = 200;
  private static final int DEEPEST = 200;

  private final String text;
  private final Function<String, RuntimeException> error;
  private final Map<String, Formula> named = new HashMap<>(Map.of("t", Formula.TIME));
  private int position;

  private FormulaText(String text, Function<String, RuntimeException> error) {
    this.text = text;
    this.error = error;
  }

  /** The text that reads back as the formula. */
  public static String write(Formula formula) {
    List<Formula> terms = formula.terms();
    Map<Formula, Integer> uses = new HashMap<>();
    terms.forEach(term -> term.arguments().forEach(each -> uses.merge(each, 1, Integer::sum)));
    Map<Formula, String> texts = new HashMap<>();
    List<String> statements = new ArrayList<>();
    for (Formula term : terms) {
      if (term.arguments().isEmpty()) {
        texts.put(term, term.readsTime() ? "t" : Decimals.plain(term.at(0).toDecimal()));
        continue;
      }
      String call =
          term.arguments().stream().map(texts::get).collect(joining(", ", term.name() + "(", ")"));
      if (uses.getOrDefault(term, 0) > (call.length() > LONGEST_UNNAMED ? 0 : 1)) {
        String name = "x" + (statements.size() + 1);
        statements.add(name + " = " + call);
        texts.put(term, name);
      } else {
        texts.put(term, call);
      }
    }
    statements.add(requireNonNull(texts.get(formula)));
    return String.join("; ", statements);
  }

  /** Reads a formula, and throws what {@code error} makes of any fault's description. */
  public static Formula read(String text, Function<String, RuntimeException> error) {
    return new FormulaText(text, error).statements();
  }

  private Formula statements() {
    String word = word();
    while (skip('=')) {
      named.put(word, term(word(), 0));
      expect(';');
      word = word();
    }
    Formula formula = term(word, 0);
    if (!text.substring(position).isBlank()) {
      throw error.apply("should end before " + Spelling.quote(text.substring(position).strip()));
    }
    return formula;
  }

  private Formula term(String word, int depth) {
    if (!skip('(')) {
      Formula known = named.get(word);
      return known != null
          ? known
          : Formula.of(
              Decimals.parse(word)
                  .map(Tails::of)
                  .filter(Tails::isDefined)
                  .orElseThrow(
                      () ->
                          error.apply(
                              "needs a number, t or a call such as mul(2, t), not "
                                  + Spelling.quote(word))));
    }
    if (depth > DEEPEST) {
      throw error.apply("nests deeper than the limit of " + DEEPEST + " levels");
    }
    Operator operator =
        Operator.named(word)
            .orElseThrow(
                () ->
                    error.apply(
                        "has the unknown operator "
                            + Spelling.quote(word)
                            + Spelling.hint(word, new TreeSet<>(Operator.names()))));
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(term(word(), depth + 1));
    } while (skip(','));
    expect(')');
    operator
        .objectionTo(arguments.size())
        .ifPresent(
            objection -> {
              throw error.apply("calls " + word + ", which " + objection);
            });
    return Formula.of(operator, arguments);
  }

  private String word() {
    int start = position;
    while (position < text.length() && "(),;=".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position).strip();
  }

  private boolean skip(char mark) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    boolean found = position < text.length() && text.charAt(position) == mark;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char mark) {
    if (!skip(mark)) {
      throw error.apply("lacks a '" + mark + "' at character " + (position + 1));
    }
  }
}
