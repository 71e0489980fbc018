package dev.kofn.read.mef;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Spelling;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fault tree under one top gate as a scenario. */
public final class OpenPsaReader {
  /** The description of every scenario that is read here. */
  public static final String ABOUT =
      "A fault tree. Each event is a failure, so a gate works for as long as its event has not"
          + " occurred.";

  private static final double A_YEAR = 8760;

  private final Symbols symbols = new Symbols();
  private final Set<String> used = new HashSet<>();
  private final Deque<Definition> untranslated = new ArrayDeque<>();
  private final Scenario.Builder scenario;
  private final Cautions cautions = new Cautions();
  private final Expressions expressions = new Expressions(symbols, cautions);
  private final double time;
  private final Location file;
  private int madeUpNames;

  private OpenPsaReader(Path first, double time) {
    this.file = TextFile.whole(first);
    this.scenario =
        Scenario.named(TextFile.stem(first)).about(ABOUT).faultTree(true).location(file);
    this.time = time;
  }

  /** Reads the files as one model. The top gate and the mission time may be left to default. */
  public static Scenario read(List<Path> files, @Nullable String top, @Nullable Double time) {
    return DeepStack.call(
        () -> {
          OpenPsaReader reader = new OpenPsaReader(files.get(0), requireNonNullElse(time, A_YEAR));
          XmlFiles xml = new XmlFiles(reader.cautions);
          files.forEach(each -> reader.symbols.add(xml.document(each)));
          return reader.scenario(top == null ? reader.onlyTop() : reader.named(top));
        });
  }

  private Definition named(String top) {
    return symbols
        .find(new Element("gate", Map.of("name", top), List.of(), file), "")
        .orElseThrow(
            () ->
                file.error(
                    "there is no gate "
                        + Spelling.quote(top)
                        + Spelling.hint(
                            top, symbols.gates().stream().map(Definition::name).toList())));
  }

  private Definition onlyTop() {
    Set<String> read = new HashSet<>();
    symbols.gates().forEach(gate -> collectReferences(gate.element(), gate.container(), read));
    List<Definition> tops =
        symbols.gates().stream().filter(gate -> !read.contains(gate.name())).toList();
    if (tops.size() > 1) {
      // A misspelt reference leaves the gate that it meant unused, and is the better thing to
      // report.
      symbols
          .gates()
          .forEach(
              gate ->
                  new Formulas(reference -> checked(reference, gate), UnaryOperator.identity())
                      .block(gate.element().onlyChild()));
      throw file.error(
          "there are "
              + tops.size()
              + " top gates; choose one with --top: "
              + tops.stream().limit(30).map(Definition::name).collect(joining(", ")));
    }
    if (tops.isEmpty()) {
      // With gates but no top there is a cycle, which building the scenario will name.
      symbols.gates().forEach(this::use);
    }
    return Stream.concat(tops.stream(), symbols.gates().stream())
        .findFirst()
        .orElseThrow(() -> file.error("the model has no gate"));
  }

  private Block checked(Element reference, Definition gate) {
    if (reference.tag().equals("gate")) {
      symbols.resolve(reference, gate.container());
    }
    return Block.named(gate.name());
  }

  private void collectReferences(Element element, String container, Set<String> names) {
    if (Formulas.REFERENCES.contains(element.tag())) {
      symbols.find(element, container).ifPresent(found -> names.add(found.name()));
    }
    element.children().forEach(child -> collectReferences(child, container, names));
  }

  private Scenario scenario(Definition top) {
    use(top);
    translateAll();
    List<Dependence> models = new ArrayList<>();
    List<Block> bystanders = new ArrayList<>();
    for (List<Definition> members : symbols.groups()) {
      if (members.stream().anyMatch(member -> used.contains(member.name()))) {
        members.stream()
            .filter(this::use)
            .forEach(member -> bystanders.add(Block.named(member.name())));
        models.add(CommonCause.model(members, expressions));
      }
    }
    translateAll();
    if (!models.isEmpty()) {
      scenario.contrast(new Contrast("common cause", models, file));
    }
    if (expressions.readsTime()) {
      scenario.timeUnit(DurationUnit.HOURS).time(time);
    }
    cautions.warn(scenario);
    // Members outside the tree still count towards their group's size, so they ride along unneeded.
    Block system = Block.named(top.name());
    return scenario
        .system(
            bystanders.isEmpty()
                ? system
                : Block.allOf(system, Block.atLeast(0, bystanders.toArray(Block[]::new))))
        .build();
  }

  private boolean use(Definition definition) {
    return used.add(definition.name()) && untranslated.add(definition);
  }

  private void translateAll() {
    while (!untranslated.isEmpty()) {
      Definition next = untranslated.remove();
      Element element = next.element();
      if (next.kind().equals("gate")) {
        cautions.noteRepeats(element);
        scenario.block(
            next.name(),
            new Formulas(
                    reference -> reference(reference, next.container()),
                    block -> shareable(block, next))
                .block(element.onlyChild()));
      } else if (next.kind().equals("house-event")) {
        certain(
            next.name(), element.children(0, 1).stream().anyMatch(Element::truth), element.at());
      } else if (element.children().isEmpty()) {
        throw element.error("has no probability");
      } else {
        Element expression =
            next.isInGroup() ? CommonCause.distribution(element) : element.onlyChild();
        BasicEvents.add(
            next.name(),
            expressions.probability(expression, next.container(), element),
            element.at(),
            scenario);
      }
    }
  }

  private Block reference(Element reference, String container) {
    if (reference.tag().equals("constant")) {
      return certain("#" + reference.truth(), reference.truth(), reference.at());
    }
    Definition definition = symbols.resolve(reference, container);
    use(definition);
    return new Block.Named(definition.name(), reference.at());
  }

  private Block certain(String name, boolean failed, Location at) {
    scenario.part(
        new Part(
            name,
            Behaviour.fixed("unreliability", failed ? Probability.ONE : Probability.ZERO),
            false,
            at));
    return new Block.Named(name, at);
  }

  /** Gives a block a name, so that it can be used twice without being written out twice. */
  private Block shareable(Block block, Definition gate) {
    if (block instanceof Block.Named) {
      return block;
    }
    String name = gate.name() + "#" + ++madeUpNames;
    scenario.block(name, block);
    return new Block.Named(name, block.location());
  }
}
