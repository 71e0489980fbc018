package dev.kofn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  private static final String PUMPS =
      """
      # Ours 🚁
      parts:
        pump: 0.9   # from the data sheet
      system: {at_least: 2, of: '3 x pump'}
      """;

  private static Dial dial(Draft draft, String id) {
    return draft.dials().find(id).orElseThrow();
  }

  private static List<String> ids(String text) {
    return Draft.of(text).dials().shown("", 99).dials().stream().map(Dial.View::id).toList();
  }

  @Test
  void aSliderChangesItsNumberAndNothingElse() {
    Draft moved =
        Draft.of(PUMPS)
            .with("parts.pump.reliability", "0.75")
            .with("system.0.copies", "12")
            .with("system.k", "7");
    assertThat(moved.text())
        .isEqualTo(PUMPS.replace("0.9", "0.75").replace("3 x", "12 x").replace(": 2,", ": 7,"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80%                             | reliability   | 80      | %      | 95    | 95%
          399/400                         | reliability   | 0.9975  | ''     | 0.99  | 0.99
          3 nines                         | reliability   | 0.999   | ''     | 1/2   | 1/2
          {afr: 0.4%}                     | afr           | 0.4     | %      | 2     | {afr: 2%}
          {AFR: 0.02}                     | afr           | 0.02    | /year  | 0.5   | {AFR: 0.5/year}
          {fit: 100}                      | fit           | 100     | FIT    | 250   | {fit: 250}
          {mttf: 6.5 days}                | mttf          | 6.5     | days   | 2     | {mttf: 2 days}
          {mttf: 6.5 days}                | mttf          | 6.5     | days   | 3 h   | {mttf: 3 h}
          {mttf: 500}                     | mttf          | 500     | years  | 20    | {mttf: 20}
          {mttf: "1,200,000 h"}           | mttf          | 1200000 | h      | 1e6   | {mttf: "1e6 h"}
          {failure_rate: 3 × 10^-6/h}     | failure_rate  | 3e-6    | /h     | 1e-5  | {failure_rate: 1e-5/h}
          {weibull: {shape: 2, scale: 9}} | weibull.shape | 2       | ''     | 1.5   | {weibull: {shape: 1.5, scale: 9}}
          """)
  void aFigureKeepsItsUnit(
      String part, String key, String value, String unit, String set, String after) {
    String file = "time: 1 year\nsystem: x\nparts:\n  x: ";
    Dial dial = dial(Draft.of(file + part), "parts.x." + key);
    assertThat(List.of(dial.value(), dial.unit())).containsExactly(value, unit);
    assertThat(((Dial.Stops) dial.travel()).stops()).contains(value).hasSizeBetween(30, 130);
    assertThat(Draft.of(dial.set(set)).text()).isEqualTo(file + after);
  }

  @Test
  void everyCountFigureAndKeyHasADial() {
    assertThat(
            ids(
                """
                time: 100
                parts: {a: {mttf: 900, mttr: 2}, b: {mttf: 50}}
                blocks: {pair: {at_least: 1, of: 2 x a}}
                system: {all_of: [{fails_when: 2, of: 3 x pair}, {from: s, to: t, links: [[s, t, {any_of: 2 x b}]]}]}
                contrasts:
                  spare: {model: standby, parts: b, active: 1}
                  faster: {model: change, parts: a, to: {mttr: 1}}
                """))
        .containsExactly(
            "system.0.k",
            "system.0.0.copies",
            "system.1.0.0.copies",
            "system.time",
            "blocks.pair.k",
            "blocks.pair.0.copies",
            "parts.a.mttf",
            "parts.a.mttr",
            "parts.b.mttf",
            "contrasts.spare.0.active",
            "contrasts.spare.0.dormant",
            "contrasts.spare.0.switch",
            "contrasts.faster.0.to.mttr");
  }

  @Test
  void everyDialOfEveryShippedScenarioGivesTheSameScenarioAtItsOwnValue() throws IOException {
    assertThat(Opening.shipped())
        .hasSizeGreaterThan(20)
        .first()
        .returns("Rescue helicopters", Opening::name);
    for (Opening opening : Opening.shipped()) {
      Draft draft = Draft.of(opening.text());
      List<Dial> dials = draft.dials().owners().flatMap(owner -> owner.dials().get()).toList();
      assertThat(dials).as(opening.name()).isNotEmpty();
      for (Dial dial : dials) {
        Draft same = Draft.of(dial.set(dial.value()));
        assertThat(same.scenario().parts()).as(dial.id()).isEqualTo(draft.scenario().parts());
        assertThat(dial(same, dial.id()).view()).isEqualTo(dial.view());
      }
    }
  }

  @Test
  void copiesCannotBeDraggedBelowK() {
    assertThat(dial(Draft.of(Fixtures.HELICOPTERS), "system.0.copies").travel())
        .isEqualTo(new Dial.Counts(6, 20));
  }

  @Test
  void aClaimBecomesACommentOnceItsFiguresChange() {
    Draft claimed =
        Draft.of(Fixtures.with(PUMPS + "claim: 0.972\n", "model: beta, parts: pump, beta: 0.1"));
    assertThat(claimed.with("contrasts.c.0.beta", "0.2").scenario().claim()).isPresent();
    assertThat(claimed.with("system.k", "1").text())
        .contains("\n# claim: 0.972\ncontrasts", "data sheet");
  }

  @Test
  void aKeyThatWasLeftOutIsWrittenIn() {
    String file =
        "time: 9\nparts: {g: {mttf: 500}}\nsystem: {any_of: 2 x g}\ncontrasts:\n  c:\n"
            + "    - model: standby\n      parts: g\n      active: 1  # one runs\n";
    assertThat(Draft.of(file + "# end").with("contrasts.c.0.switch", "0.9").text())
        .isEqualTo(file + "      switch: 0.9\n# end");
  }

  @Test
  void sharesKeepTheirSumAndOtherListsDoNot() {
    String list = "parts: pump, factors: [0.9, 0.1]";
    Draft shares = Draft.of(Fixtures.with(PUMPS, "model: alpha, " + list));
    assertThat(shares.with("contrasts.c.0.factors.1", "0.25").text()).contains("[0.75, 0.25]");
    Draft free = Draft.of(Fixtures.with(PUMPS, "model: mgl, " + list));
    assertThat(free.with("contrasts.c.0.factors.1", "0.25").text()).contains("[0.9, 0.25]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF---\r\n"
            + "Parts:\r\n"
            + "  x: !!str 0.5\t\r\n"
            + "System:\r\n"
            + "  At Least: 1\r\n"
            + "  of: [2×X]\r\n"
            + "...\r\n",
        "{\n"
            + "\t\"parts\": {\"x\": 0.5},\n"
            + "\t\"system\": {\"at_least\": 1, \"of\": \"2 x \\u0078\"}, \"claim\": 0.75\n"
            + "}",
        "parts:\n"
            + "  x: &half 0.5\n"
            + "  y: &y {reliability: *half}\n"
            + "  z: {<<: *y}\n"
            + "system: {at_least: 1, of: [2 x x]}\n"
            + "claim: *half\n"
            + "contrasts:\n"
            + "  a: &one\n"
            + "    - &entry {model: beta, parts: x, beta: 0}\n"
            + "  b: *one\n"
            + "  c:\n"
            + "    - *entry\n"
      })
  void anyWayToWriteAFileCanBeEdited(String text) {
    Draft moved =
        Draft.of(text)
            .with("parts.x.reliability", "0.9")
            .with("system.0.copies", "3")
            .with("system.k", "2")
            .with(Dependence.of("beta", "x").with("beta", 0));
    Fixtures.assertClose(Fixtures.failure(moved.text()), 0.028);
    List<String> names = moved.scenario().contrasts().stream().map(Contrast::name).toList();
    for (String name : names) {
      assertThat(moved.without(name).scenario().contrasts())
          .map(Contrast::name)
          .isEqualTo(names.stream().filter(other -> !other.equals(name)).toList());
    }
  }

  @Test
  void aTypedValueIsOneValue() {
    assertThatThrownBy(() -> Draft.of(PUMPS).with("parts.pump.reliability", "0,8"))
        .hasMessageContaining("with a point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PUMPS,
        PUMPS
            + "contrasts:\n"
            + "  old:  # kept\n"
            + "    - {model: beta, parts: pump, beta: 0.2}\n"
            + "target: 0.9",
        "{parts: {pump: 0.9}, system: {any_of: 3 x pump}} # data sheet"
      })
  void aCaseIsAddedInPlaceAndRemoved(String text) {
    Dependence model = Dependence.of("beta", "pump").with("beta", 0.1);
    Draft added = Draft.of(text).with(model).with(model);
    assertThat(added.text()).contains("data sheet");
    assertThat(added.scenario().contrasts())
        .map(Contrast::name)
        .endsWith("beta on pump", "beta on pump (2)");
    assertThat(added.without("beta on pump").without("beta on pump (2)").scenario().toText())
        .isEqualTo(Kofn.parse(text).toText());
  }

  @Test
  void theMenuOffersTheModelsThatFitAndSaysWhyOthersDoNot() {
    ModelMenu still = ModelMenu.of(Draft.of(Fixtures.kOfN(2, 3, "0.999")), "x");
    assertThat(still.items())
        .filteredOn(ModelMenu.Item::fits)
        .map(ModelMenu.Item::model)
        .containsExactly("beta", "shock", "mgl", "alpha", "correlated", "uncertain", "phi");
    assertThatThrownBy(() -> still.add("standby")).hasMessageContaining("standby");
    ModelMenu repaired =
        ModelMenu.of(
            Draft.of("time: 1 year\n" + Fixtures.kOfN(2, 3, "{mttf: 9 years, mttr: 1 d}")), "x");
    assertThat(repaired.items())
        .filteredOn(ModelMenu.Item::fits)
        .map(ModelMenu.Item::model)
        .contains("beta", "shock", "uncertain", "load_sharing", "standby", "crews");
    assertThat(repaired.add("shock").text()).contains("rate: 0.01/year");
  }

  @Test
  void manyPartsAreFoundByName() {
    Dials dials = Draft.of(Fixtures.UNEQUAL).dials();
    assertThat(dials.shown("", 2).more()).isTrue();
    assertThat(dials.shown("D", 2).dials()).map(Dial.View::label).containsExactly("d reliability");
  }

  @Test
  void aNamedFileKeepsItsTextAndItsName(@TempDir Path folder) {
    Path file = Fixtures.write(folder, "plant.yaml", PUMPS);
    assertThat(Opening.of(Kofn.load(file)).text()).isEqualTo("name: plant\n" + PUMPS);
    assertThat(Opening.of(Kofn.load(file).toBuilder().claim("0.5").build()).text())
        .contains("claim: 0.5");
  }

  @Test
  void aPastedTableTellsHowItWasRead() throws IOException {
    Opening pasted = Opening.ofTable(1, "Part\tMTTF (years)\tQty\npump\t10\t2\n", "1 year");
    Fixtures.assertClose(Fixtures.failure(pasted.text()), Math.pow(1 - Math.exp(-0.1), 2));
    assertThat(pasted.notes()).anyMatch(note -> note.contains("MTTF (years)"));
  }
}
