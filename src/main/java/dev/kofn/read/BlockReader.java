package dev.kofn.read;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Location;
import dev.kofn.model.Relation;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the blocks of a scenario file. */
record BlockReader(Names names) {
  private static final Pattern COPIES =
      Pattern.compile("([0-9][0-9_.,]*(?:[eE][0-9]+)?)\\s*[xX×*]\\s*(\\S.*)");
  private static final List<Pattern> OTHER_WAYS_TO_COUNT =
      List.of(
          Pattern.compile(
              "(?<name>.{1,200}?)(?: ?[(\\[] ?[xX×]?| ?[xX×*]) ?(?<count>[0-9]++) ?[xX×]?[)\\]]?"),
          Pattern.compile("(?<count>[0-9]++) (?:off? |times )?(?<name>.+)"));
  private static final Map<String, Relation> RELATIONS =
      Arrays.stream(Relation.values())
          .collect(Collectors.toMap(Relation::toString, relation -> relation));
  private static final List<String> KEYS =
      Stream.concat(
              Arrays.stream(Relation.values()).map(Relation::toString),
              Stream.of("of", "not", "from", "to", "links"))
          .toList();
  private static final Set<String> NETWORK = Set.of("from", "to", "links");

  Block read(Yaml yaml) {
    if (yaml instanceof Yaml.Sequence) {
      throw yaml.at()
          .error("a list alone does not say how many must work; put it in all_of, any_of or 'of'");
    }
    if (!(yaml instanceof Yaml.Mapping mapping)) {
      return member(yaml.text("a block"), yaml.at());
    }
    Map<String, Yaml> fields = mapping.fields(KEYS);
    if (!Collections.disjoint(fields.keySet(), NETWORK)) {
      return network(fields, yaml.at());
    }
    Yaml of = fields.remove("of");
    if (fields.size() != 1) {
      throw yaml.at()
          .error(
              fields.isEmpty()
                  ? "a block needs a rule, such as at_least, all_of or any_of"
                  : "a block takes one rule, but this has "
                      + String.join(" and ", fields.keySet()));
    }
    String rule = fields.keySet().iterator().next();
    Yaml value = fields.values().iterator().next();
    Relation relation = RELATIONS.get(rule);
    if (relation != null && relation.hasThreshold()) {
      if (of == null) {
        throw yaml.at().error(rule + " needs 'of', with the members");
      }
      int k = Amounts.count(value.text(rule), rule, value.at());
      return new Block.Vote(relation, k, members(of), value.at());
    }
    if (of != null) {
      throw of.at().error(rule + " takes its members directly, with no 'of'");
    }
    if (relation != null) {
      return new Block.Vote(relation, 0, members(value), yaml.at());
    }
    if (value.items().size() != 1) {
      throw value.at().error("'not' takes one member");
    }
    return new Block.Not(read(value.items().get(0)), yaml.at());
  }

  private Block network(Map<String, Yaml> fields, Location at) {
    if (!fields.keySet().equals(NETWORK)) {
      throw at.error("a network takes 'from', 'to' and 'links', and nothing else");
    }
    List<Block.Link> links = new ArrayList<>();
    for (Yaml link : requireNonNull(fields.get("links")).items()) {
      List<Yaml> items = link.items();
      if (items.size() != 3) {
        throw link.at().error("a link is written [place, place, member]");
      }
      links.add(
          new Block.Link(
              items.get(0).text("a place"), items.get(1).text("a place"), read(items.get(2))));
    }
    return new Block.Network(
        requireNonNull(fields.get("from")).text("from"),
        requireNonNull(fields.get("to")).text("to"),
        links,
        at);
  }

  private List<Block> members(Yaml yaml) {
    List<Block> members = new ArrayList<>();
    for (Yaml item : yaml.items()) {
      Stop.check(members.size());
      members.add(read(item));
    }
    return members;
  }

  private void refuseOtherWaysToCount(String text, Location at) {
    for (Pattern way : OTHER_WAYS_TO_COUNT) {
      Matcher counted = way.matcher(text);
      if (counted.matches()) {
        String typed = counted.group("name").strip();
        String name =
            names.resolve(
                names.contains(names.resolve(typed)) ? typed : typed.replaceFirst("s$", ""));
        if (names.contains(name)) {
          throw at.error(
              "write copies as '"
                  + counted.group("count")
                  + " x "
                  + name
                  + "', not "
                  + Spelling.quote(text));
        }
      }
    }
  }

  private Block member(String text, Location at) {
    String name = names.resolve(text);
    if (names.contains(name)) {
      return new Block.Named(name, at);
    }
    Matcher copies = COPIES.matcher(text);
    if (!copies.matches()) {
      refuseOtherWaysToCount(text, at);
      return new Block.Named(name, at);
    }
    int count = Amounts.count(copies.group(1), "the number of copies", at);
    return new Block.Copies(count, names.resolve(copies.group(2)), at);
  }
}
