package dev.kofn.study;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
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

/** Draws a scenario as an outline of limited size. */
final class Outliner {
  private static final int MOST_BOXES = 60;
  private static final int MOST_MEMBERS = 10;
  private static final int DEEPEST = 5;

  /** Up to so many kinds of part, a summary can show them all. */
  private static final int FEW_KINDS = 8;

  /** Digits that nobody typed. A row of nines is left whole, lest it be rounded to 1. */
  private static final Pattern COMPUTED =
      Pattern.compile("(?<![0-9.])(?!0\\.999)(?=[0.]*+[0-9.]{16})[0-9]++\\.[0-9]++");

  private final Layout layout;
  private final Scenario scenario;
  private final Map<String, List<String>> marks = new HashMap<>();
  private int boxes;

  Outliner(Layout layout) {
    this.layout = layout;
    this.scenario = layout.scenario();
    int[] readers = layout.circuit().readers();
    Arrays.stream(layout.leaves())
        .filter(leaf -> readers[leaf] > 1)
        .mapToObj(leaf -> layout.instance(leaf).name())
        .distinct()
        .forEach(part -> mark(part, "shared"));
    for (Contrast contrast : scenario.contrasts()) {
      for (Dependence model : contrast.models()) {
        String group =
            contrast.models().size() > 1
                ? "group " + (contrast.models().indexOf(model) + 1) + ", "
                : "";
        model
            .parts()
            .forEach(
                part ->
                    mark(
                        part,
                        contrast.name()
                            + ": "
                            + group
                            + model.model()
                            + (model.within() == null ? "" : " within each " + model.within())));
      }
    }
  }

  private void mark(String part, String mark) {
    marks.computeIfAbsent(part, unseen -> new ArrayList<>()).add(mark);
  }

  private String figures(Part part) {
    return COMPUTED
        .matcher(scenario.toText(part))
        .replaceAll(digits -> Decimals.significant(Double.parseDouble(digits.group()), 6));
  }

  /** Of many kinds of part, the best and the worst, which is where a slip would show. */
  Optional<String> extremes() {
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

  Outline outline() {
    return outline(scenario.system(), "", 1, 0);
  }

  private Outline outline(Block block, String name, int copies, int depth) {
    Block resolved = block;
    while (resolved instanceof Block.Named || resolved instanceof Block.Copies) {
      String used =
          resolved instanceof Block.Named named ? named.name() : ((Block.Copies) resolved).name();
      copies *= resolved.width();
      Part part = scenario.parts().get(used);
      if (part != null) {
        boxes++;
        return new Outline(
            "part",
            used,
            figures(part),
            copies,
            marks.getOrDefault(used, List.of()).stream().limit(MOST_MEMBERS).toList(),
            List.of());
      }
      name = name.isEmpty() ? used : name;
      resolved = requireNonNull(scenario.blocks().get(used));
    }
    boolean folded = ++boxes > MOST_BOXES || depth == DEEPEST;
    boolean series =
        resolved instanceof Block.Vote vote
            && vote.relation().fewestWorking(vote.k(), (int) vote.size()) == vote.size();
    return new Outline(
        folded
            ? "folded"
            : series ? "series" : resolved instanceof Block.Network ? "network" : "parallel",
        name,
        rule(resolved),
        copies,
        List.of(),
        folded ? List.of() : members(resolved, depth + 1));
  }

  private List<Outline> members(Block block, int depth) {
    List<Block> all = block.members();
    List<Outline> members = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i > 1 && i < all.size() - 1 && (i >= MOST_MEMBERS || boxes > MOST_BOXES)) {
        members.add(
            new Outline(
                "folded",
                "",
                Decimals.grouped(all.subList(i, all.size()).stream().mapToLong(Block::width).sum())
                    + " more",
                1,
                List.of(),
                List.of()));
        break;
      }
      Outline member = outline(all.get(i), "", 1, depth);
      members.add(
          block instanceof Block.Network network ? asLink(member, network.links().get(i)) : member);
    }
    return members;
  }

  private static Outline asLink(Outline member, Block.Link link) {
    return new Outline(
        member.kind(),
        link.a() + " ↔ " + link.b() + (member.name().isEmpty() ? "" : ": " + member.name()),
        member.detail(),
        member.copies(),
        member.marks(),
        member.members());
  }

  private static String rule(Block block) {
    if (block instanceof Block.Network network) {
      return "working links must join " + network.from() + " to " + network.to();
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
