package dev.kofn.study;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.result.Outline;
import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes an outline of limited size of a scenario, for drawings and summaries. */
public final class Outliner {
  private static final int MOST_BOXES = 60;
  private static final int MOST_MEMBERS = 10;
  private static final int DEEPEST = 8;

  /** A graph with links left out would mislead, so a larger network is folded whole. */
  private static final int MOST_LINKS = 120;

  /** Up to so many kinds of part, a summary can show them all. */
  private static final int FEW_KINDS = 8;

  /** Digits that nobody typed. A row of nines is left whole, lest it be rounded to 1. */
  private static final Pattern COMPUTED =
      Pattern.compile("(?<![0-9.])(?!0\\.999)(?=[0.]*+[0-9.]{16})[0-9]++\\.[0-9]++");

  private final Scenario scenario;
  private final Repeats repeats;
  private final Map<String, List<String>> groups = new HashMap<>();
  private int boxes;

  public Outliner(Scenario scenario) {
    this.scenario = scenario;
    this.repeats = new Repeats(scenario);
    for (Contrast contrast : scenario.contrasts()) {
      List<Dependence> models = contrast.models();
      for (int i = 0; i < models.size(); i++) {
        Dependence model = models.get(i);
        String group =
            contrast.name()
                + ": "
                + (models.size() > 1 ? "group " + (i + 1) + ", " : "")
                + model.model()
                + (model.within() == null ? "" : " within each " + model.within());
        model
            .parts()
            .forEach(part -> groups.computeIfAbsent(part, unseen -> new ArrayList<>()).add(group));
      }
    }
  }

  private String figures(Part part) {
    return COMPUTED
        .matcher(scenario.toText(part))
        .replaceAll(digits -> Decimals.significant(Double.parseDouble(digits.group()), 6));
  }

  /** Of many kinds of part, the best and the worst, which is where a slip would show. */
  Optional<String> extremes(Layout layout) {
    if (scenario.parts().size() <= FEW_KINDS) {
      return Optional.empty();
    }
    IntToDoubleFunction failure = leaf -> layout.circuit().works(leaf).complement();
    int best =
        Arrays.stream(layout.leaves())
            .reduce((a, b) -> failure.applyAsDouble(b) < failure.applyAsDouble(a) ? b : a)
            .orElseThrow();
    int worst =
        Arrays.stream(layout.leaves())
            .reduce((a, b) -> failure.applyAsDouble(b) > failure.applyAsDouble(a) ? b : a)
            .orElseThrow();
    IntFunction<String> described =
        leaf -> layout.part(leaf).name() + " (" + figures(layout.part(leaf)) + ")";
    return Optional.of(
        best == worst
            ? "Every part fails as often as " + described.apply(best) + "."
            : "The best part is "
                + described.apply(best)
                + ", and the worst is "
                + described.apply(worst)
                + ".");
  }

  /** The system, to the greatest depth at which it is still small. */
  public Outline outline() {
    Outline outline = toDepth(1);
    for (int depth = 2; depth <= DEEPEST; depth++) {
      Outline deeper = toDepth(depth);
      if (boxes > MOST_BOXES || deeper.equals(outline)) {
        break;
      }
      outline = deeper;
    }
    return outline;
  }

  private Outline toDepth(int depth) {
    boxes = 0;
    return outline(top(), scenario.system(), depth);
  }

  /** A fault tree's top gate, without the members of its groups that ride along unneeded. */
  private Block top() {
    return scenario.isFaultTree()
            && scenario.system() instanceof Block.Vote system
            && system.relation() == Relation.ALL_OF
            && system.members().size() == 2
            && system.members().get(1) instanceof Block.Vote unneeded
            && unneeded.relation() == Relation.AT_LEAST
            && unneeded.k() == 0
        ? system.members().get(0)
        : scenario.system();
  }

  private Outline outline(Block block, Block outerScope, int levels) {
    boxes++;
    Block resolved = block;
    Block scope = outerScope;
    String name = "";
    int copies = 1;
    boolean repeated = false;
    while (resolved instanceof Block.Named || resolved instanceof Block.Copies) {
      String used =
          resolved instanceof Block.Named named ? named.name() : ((Block.Copies) resolved).name();
      boolean copied = resolved instanceof Block.Copies;
      copies *= resolved.width();
      Part part = scenario.parts().get(used);
      repeated |= (!copied || (part != null && part.shared())) && repeats.isRepeated(used, scope);
      if (part != null) {
        return new Outline(
            "part",
            used,
            figures(part),
            copies,
            marks(repeated, groups.getOrDefault(used, List.of())),
            List.of(),
            scenario.isFaultTree() ? "EVENT" : null,
            null);
      }
      name = name.isEmpty() ? used : name;
      resolved = requireNonNull(scenario.blocks().get(used));
      scope = copied ? resolved : scope;
    }
    Gate gate =
        scenario.isFaultTree() && !(resolved instanceof Block.Network) ? Gate.of(resolved) : null;
    boolean folded =
        levels == 0
            || (resolved instanceof Block.Network && resolved.members().size() > MOST_LINKS);
    Block.Network network = !folded && resolved instanceof Block.Network open ? open : null;
    return new Outline(
        folded ? "folded" : kind(resolved),
        name,
        gate == null ? rule(resolved) : gate.rule(),
        copies,
        marks(repeated, List.of()),
        folded
            ? List.of()
            : network != null
                ? links(network, scope, levels - 1)
                : members(gate == null ? resolved.members() : gate.inputs(), scope, levels - 1),
        gate == null ? null : gate.symbol(),
        network == null ? null : wiring(network));
  }

  private static List<String> marks(boolean repeated, List<String> groups) {
    return Stream.concat(Stream.ofNullable(repeated ? Outline.SHARED : null), groups.stream())
        .limit(MOST_MEMBERS)
        .toList();
  }

  private List<Outline> members(List<Block> all, Block scope, int levels) {
    int shown = all.size() > MOST_MEMBERS + 1 ? MOST_MEMBERS : all.size();
    List<Outline> members = new ArrayList<>();
    all.subList(0, shown).forEach(member -> members.add(outline(member, scope, levels)));
    if (shown < all.size()) {
      long rest = all.stream().skip(shown).mapToLong(Block::width).sum();
      members.add(
          new Outline("folded", "", Decimals.grouped(rest) + " more", 1, List.of(), List.of()));
    }
    return members;
  }

  private List<Outline> links(Block.Network network, Block scope, int levels) {
    List<Outline> members = new ArrayList<>();
    for (Block.Link link : network.links()) {
      Outline member = outline(link.member(), scope, levels);
      members.add(
          new Outline(
              member.kind(),
              link.a() + " ↔ " + link.b() + (member.name().isEmpty() ? "" : ": " + member.name()),
              member.detail(),
              member.copies(),
              member.marks(),
              member.members(),
              member.gate(),
              member.wiring()));
    }
    return members;
  }

  private static Outline.Wiring wiring(Block.Network network) {
    return new Outline.Wiring(
        network.from(),
        network.to(),
        network.links().stream().map(link -> List.of(link.a(), link.b())).toList());
  }

  private static String kind(Block block) {
    if (block instanceof Block.Vote vote
        && vote.relation().fewestWorking(vote.k(), (int) vote.size()) == vote.size()) {
      return "series";
    }
    return block instanceof Block.Network ? "network" : "parallel";
  }

  private static String rule(Block block) {
    if (block instanceof Block.Network network) {
      int links = network.links().size();
      return (links > MOST_LINKS ? "of " + Decimals.grouped(links) + " links, " : "")
          + "working links must join "
          + network.from()
          + " to "
          + network.to();
    }
    if (!(block instanceof Block.Vote vote)) {
      return "works when this has failed";
    }
    String size = Decimals.grouped(vote.size());
    return switch (vote.relation()) {
      case ALL_OF -> "needs all " + size;
      case ANY_OF -> "needs any 1 of " + size;
      case FAILS_WHEN -> "fails when " + vote.k() + " of " + size + " fail";
      default ->
          "needs " + vote.relation().toString().replace('_', ' ') + " " + vote.k() + " of " + size;
    };
  }
}
