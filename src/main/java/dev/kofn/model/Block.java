package dev.kofn.model;

import dev.kofn.support.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A part of the system's logic: it works or it has failed. Later versions may add kinds.
 *
 * @since 0.1.0
 */
public sealed interface Block {
  /** The blocks directly inside this one. */
  default List<Block> members() {
    return List.of();
  }

  /** How many members this stands for in a list: one, or the number of copies. */
  default int width() {
    return 1;
  }

  /** Where the block was written. */
  Location location();

  /** The part or block of that name: the same physical thing wherever its scope names it. */
  static Block named(String name) {
    return new Named(name, Location.NONE);
  }

  /** That many new copies of a part or block. */
  static Block copies(int count, String name) {
    return new Copies(count, name, Location.NONE);
  }

  /** Works when k or more of the members work. */
  static Block atLeast(int k, Block... members) {
    return vote(Relation.AT_LEAST, k, members);
  }

  /** Works when the number of working members stands in the relation to k. */
  static Block vote(Relation relation, int k, Block... members) {
    return new Vote(relation, k, List.of(members), Location.NONE);
  }

  /** The members in series. */
  static Block allOf(Block... members) {
    return vote(Relation.ALL_OF, 0, members);
  }

  /** The members in parallel. */
  static Block anyOf(Block... members) {
    return vote(Relation.ANY_OF, 0, members);
  }

  /** Works when the member has failed. */
  static Block not(Block member) {
    return new Not(member, Location.NONE);
  }

  /** Works when working two-way links join the two places. */
  static Block network(String from, String to, Link... links) {
    return new Network(from, to, List.of(links), Location.NONE);
  }

  /** A use of a part or block by its name. */
  record Named(String name, Location location) implements Block {}

  /** New copies of a part or block, written {@code N x name}. */
  record Copies(int count, String name, Location location) implements Block {
    /**
     * Checks that there is at least one copy.
     *
     * @throws InputException if there is none
     */
    public Copies {
      if (count < 1) {
        throw location.error(
            "the number of copies of " + Spelling.quote(name) + " must be 1 or more");
      }
    }

    @Override
    public int width() {
      return count;
    }
  }

  /** A block that counts its working members. */
  record Vote(Relation relation, int k, List<Block> members, Location location) implements Block {
    /**
     * Checks that there are members, and that k does not exceed their number.
     *
     * @throws InputException if not
     */
    public Vote {
      members = List.copyOf(members);
      long size = members.stream().mapToLong(Block::width).sum();
      int least = relation == Relation.FAILS_WHEN ? 1 : 0;
      if (size == 0) {
        throw location.error(relation + " needs at least one member");
      }
      if (k < least || k > size) {
        throw location.error(
            relation
                + " is "
                + k
                + ", but must lie from "
                + least
                + " to the number of members, "
                + size);
      }
    }

    /** The number of members, with each copy counted. */
    public long size() {
      return members.stream().mapToLong(Block::width).sum();
    }
  }

  /** A block that works when its member has failed. */
  record Not(Block member, Location location) implements Block {
    /**
     * Checks that the member is one thing.
     *
     * @throws InputException if it is several
     */
    public Not {
      if (member.width() != 1) {
        throw location.error("'not' takes one member; put the copies in all_of or any_of");
      }
    }

    @Override
    public List<Block> members() {
      return List.of(member);
    }
  }

  /** A two-way link between two places, which is up while its member works. */
  record Link(String a, String b, Block member) {}

  /** A block that works when working links join one place to another. */
  record Network(String from, String to, List<Link> links, Location location) implements Block {
    /**
     * Checks that both places are on some link, and that each link is one thing.
     *
     * @throws InputException if not
     */
    public Network {
      links = List.copyOf(links);
      Set<String> places = new LinkedHashSet<>();
      for (Link link : links) {
        places.addAll(List.of(link.a(), link.b()));
        if (link.member().width() != 1 || link.a().equals(link.b())) {
          throw link.member()
              .location()
              .error(
                  "a link joins two different places by one member; put copies in all_of or"
                      + " any_of");
        }
      }
      for (String place : List.of(from, to)) {
        if (!places.contains(place)) {
          throw location.error(
              "no link touches " + Spelling.quote(place) + Spelling.hint(place, places));
        }
      }
      if (from.equals(to)) {
        throw location.error("'from' and 'to' are the same place");
      }
    }

    @Override
    public List<Block> members() {
      return links.stream().map(Link::member).toList();
    }
  }
}
