package dev.kofn;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Block;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Judges every state of a small scenario from the definitions, with none of kofn's machinery. */
public final class BruteForce {
  private final Scenario scenario;
  private final Map<String, Integer> bits = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();

  public BruteForce(Scenario scenario) {
    this.scenario = scenario;
    works(0);
  }

  /** The part of each instance. Instance i is bit i of a state, and set when it works. */
  public List<Part> parts() {
    return parts;
  }

  public double reliability(int instance) {
    return ((Behaviour.Fixed) parts.get(instance).behaviour()).success().value();
  }

  public double failure() {
    return failure(this::reliability);
  }

  public double failure(IntToDoubleFunction reliability) {
    double total = 0;
    for (long state = 0; state < 1L << parts.size(); state++) {
      double mass = works(state) ? 0 : 1;
      for (int i = 0; i < parts.size(); i++) {
        mass *=
            (state >> i & 1) == 1 ? reliability.applyAsDouble(i) : 1 - reliability.applyAsDouble(i);
      }
      total += mass;
    }
    return total;
  }

  public boolean works(long state) {
    return works(scenario.system(), "", "system", state);
  }

  private boolean works(Block block, String scope, String place, long state) {
    if (block instanceof Block.Named named) {
      return named(named.name(), scope, state);
    }
    if (block instanceof Block.Copies copies) {
      return named(copies.name(), scope + "/" + place, state);
    }
    List<Boolean> members = new ArrayList<>();
    for (Block member : block.members()) {
      for (int copy = 0; copy < member.width(); copy++) {
        members.add(works(member, scope, place + "." + members.size(), state));
      }
    }
    if (block instanceof Block.Network network) {
      return reaches(network, members, network.from(), new HashSet<>());
    }
    long working = members.stream().filter(works -> works).count();
    if (!(block instanceof Block.Vote vote)) {
      return working == 0;
    }
    return switch (vote.relation()) {
      case AT_LEAST -> working >= vote.k();
      case MORE_THAN -> working > vote.k();
      case EXACTLY -> working == vote.k();
      case AT_MOST -> working <= vote.k();
      case FEWER_THAN -> working < vote.k();
      case FAILS_WHEN -> members.size() - working < vote.k();
      case ALL_OF -> working == members.size();
      case ANY_OF -> working > 0;
    };
  }

  private static boolean reaches(
      Block.Network network, List<Boolean> up, String place, Set<String> visited) {
    return place.equals(network.to())
        || (visited.add(place)
            && IntStream.range(0, up.size())
                .filter(up::get)
                .mapToObj(network.links()::get)
                .anyMatch(
                    link ->
                        (link.a().equals(place) && reaches(network, up, link.b(), visited))
                            || (link.b().equals(place)
                                && reaches(network, up, link.a(), visited))));
  }

  private boolean named(String name, String scope, long state) {
    Part part = scenario.parts().get(name);
    if (part == null) {
      return works(scenario.blocks().get(name), scope, name, state);
    }
    int bit =
        bits.computeIfAbsent(
            part.shared() ? name : scope + "/" + name,
            unseen -> {
              parts.add(part);
              return parts.size() - 1;
            });
    return (state >> bit & 1) == 1;
  }
}
