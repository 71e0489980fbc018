package dev.kofn.explore;

import dev.kofn.Kofn;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.read.Passage;
import dev.kofn.read.text.TextFile;
import dev.kofn.structure.Cases;
import dev.kofn.study.Prepared;
import dev.kofn.support.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A scenario with the text that says it. Every change is a change to that text. */
record Draft(String text, Scenario scenario) {
  static final Cases CASES = new Cases(List.of());

  /** Reads text as it would be read from a file, and checks its contrasts. */
  static Draft of(String typed) {
    String text = TextFile.clean(typed);
    Draft draft = new Draft(text, Kofn.parse(text));
    check(draft.scenario);
    return draft;
  }

  /** Refuses what only shows once a scenario is written out, such as an unknown model. */
  static void check(Scenario scenario) {
    Prepared.folded(scenario, CASES);
  }

  /** Empty if the text is refused, or cannot be made. */
  static Optional<Draft> ifValid(Supplier<String> text) {
    try {
      return Optional.of(of(text.get()));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  Dials dials() {
    return new Dials(this);
  }

  /** With a dial set. A claim was about the figures as they were, and so becomes a comment. */
  Draft with(String id, String value) {
    Dial dial =
        dials().find(id).orElseThrow(() -> new InputException("the scenario has no such slider"));
    Draft changed = of(dial.set(value));
    return dial.contrast() != null || scenario.claim().isEmpty() ? changed : changed.withoutClaim();
  }

  private Draft withoutClaim() {
    Passage file = Passage.of(text);
    return edited(
        scenario.toBuilder().withoutClaim().build(),
        file.get("claim")
            .flatMap(file::lines)
            .map(lines -> lines.put("# " + text.substring(lines.start(), lines.end()), text)));
  }

  /** With one more case, which is named after its model. */
  Draft with(Dependence model) {
    String stem =
        model.model().replace('_', ' ')
            + " on "
            + (model.parts().size() == 1 ? model.parts().get(0) : "all parts");
    Set<String> taken =
        scenario.contrasts().stream().map(Contrast::name).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + " (" + number + ")";
    }
    String key = name.matches("[\\w ()]+") ? name : "'" + name.replace("'", "''") + "'";
    Passage file = Passage.of(text);
    String entry = key + ": " + model.toText();
    Passage.Span section = file.newEntry("contrasts");
    String inPlace =
        file.get("contrasts")
            .filter(contrasts -> !contrasts.entries().isEmpty())
            .map(contrasts -> contrasts.newEntry(key).put(model.toText(), text))
            .orElseGet(
                () ->
                    file.isBlock()
                        ? new Passage.Span(
                                section.start(), section.end(), section.before().stripTrailing())
                            .put("\n  " + entry, text)
                        : section.put("{" + entry + "}", text));
    return edited(scenario.toBuilder().contrast(name, model).build(), Optional.of(inPlace));
  }

  /** Without a case. */
  Draft without(String contrast) {
    Draft plain = of(scenario.toText());
    String wanted =
        plain
            .linesOf(contrast)
            .orElseThrow(() -> new InputException("there is no case " + Spelling.quote(contrast)))
            .put("", plain.text);
    return edited(Kofn.parse(wanted), linesOf(contrast).map(lines -> lines.put("", text)));
  }

  /** The only contrast takes the heading of its section with it. */
  private Optional<Passage.Span> linesOf(String contrast) {
    Passage file = Passage.of(text);
    return file.get("contrasts")
        .flatMap(
            all ->
                Optional.ofNullable(all.entries().get(contrast))
                    .flatMap(
                        entry -> all.entries().size() == 1 ? file.lines(all) : all.lines(entry)));
  }

  /** The edited text if it says what is wanted. Else the scenario is written out afresh. */
  private static Draft edited(Scenario wanted, Optional<String> inPlace) {
    String plain = wanted.toText();
    return inPlace
        .flatMap(text -> ifValid(() -> text))
        .filter(draft -> draft.scenario.toText().equals(plain))
        .orElseGet(() -> of(plain));
  }

  /** A name for its file that is safe in any shell. */
  String fileName() {
    String stem =
        Normalizer.normalize(scenario.name(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("(?<=.{40}).+", "")
            .replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "scenario" : stem) + ".yaml";
  }
}
