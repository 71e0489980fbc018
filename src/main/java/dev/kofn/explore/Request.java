package dev.kofn.explore;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a page sends: its scenario's text, what to change in it, and what to work out.
 *
 * @param page tells apart the pages that are open at once
 * @param number rises with each request of a page, since two may overtake each other
 * @param set new values, by the ids of their dials
 * @param model a model to add
 * @param part the kind of part to add it to; null for all parts as one group
 * @param remove a case to take away
 * @param touched the dial along which to draw the curve
 * @param sought words in the names of the parts and blocks whose dials are wanted
 * @param trials null for the command line's default
 * @param narrow whether the page is as narrow as a phone
 */
record Request(
    @Nullable String page,
    long number,
    @Nullable String text,
    @Nullable Map<String, String> set,
    @Nullable String model,
    @Nullable String part,
    @Nullable String remove,
    @Nullable String touched,
    @Nullable String sought,
    @Nullable Long trials,
    boolean narrow) {
  /** Leaves room in a request for escapes and for letters of several bytes. */
  static final int LONGEST_TEXT = 1 << 20;

  /** Beyond so many of one kind, sliders are found by name. */
  private static final int MOST_DIALS = 16;

  /** The scenario as it was sent. */
  Draft given() {
    return Draft.of(requireNonNullElse(text, ""));
  }

  /** The scenario with the changes made. */
  Draft changed() {
    Draft draft = given();
    for (Map.Entry<String, String> dial :
        requireNonNullElse(set, Map.<String, String>of()).entrySet()) {
      draft = draft.with(dial.getKey(), requireNonNullElse(dial.getValue(), ""));
    }
    draft = model == null ? draft : ModelMenu.of(draft, part).add(model);
    return remove == null ? draft : draft.without(remove);
  }

  Dials.Shown dials(Draft draft) {
    return draft.dials().shown(requireNonNullElse(sought, ""), MOST_DIALS);
  }

  /** A new system: k of n alike parts, or k of those in a table. */
  record Start(
      int k, int n, @Nullable String reliability, @Nullable String table, @Nullable String time) {
    Opening opening() throws IOException {
      return table == null
          ? Opening.ofAlike(k, n, requireNonNullElse(reliability, ""))
          : Opening.ofTable(k, table, requireNonNullElse(time, ""));
    }
  }
}
