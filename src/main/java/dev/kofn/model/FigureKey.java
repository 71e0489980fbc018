package dev.kofn.model;

import dev.kofn.support.Spelling;
import java.util.Map;
import java.util.TreeMap;

/** The keys of a part, in the order in which they are written. */
enum FigureKey {
  RELIABILITY(Kind.PROBABILITY, Topic.STATE, "reliability"),
  UNRELIABILITY(Kind.PROBABILITY, Topic.STATE, "unreliability"),
  AVAILABILITY(Kind.PROBABILITY, Topic.STATE, "availability"),
  UNAVAILABILITY(Kind.PROBABILITY, Topic.STATE, "unavailability"),
  FORMULA(Kind.FORMULA, Topic.STATE, "formula"),
  MTTF(Kind.DURATION, Topic.LIFE, "mttf"),
  FAILURE_RATE(Kind.RATE, Topic.LIFE, "failure_rate"),
  SHAPE(Kind.NUMBER, Topic.LIFE, "weibull.shape"),
  SCALE(Kind.DURATION, Topic.LIFE, "weibull.scale"),
  MU(Kind.NUMBER, Topic.LIFE, "lognormal.mu"),
  SIGMA(Kind.NUMBER, Topic.LIFE, "lognormal.sigma"),
  UNIT(Kind.UNIT, Topic.LIFE, "lognormal.unit"),
  MTTR(Kind.DURATION, Topic.REPAIR, "mttr"),
  REPAIR_FIXED(Kind.DURATION, Topic.REPAIR, "repair.fixed"),
  REPAIR_SHAPE(Kind.NUMBER, Topic.REPAIR, "repair.weibull.shape"),
  REPAIR_SCALE(Kind.DURATION, Topic.REPAIR, "repair.weibull.scale"),
  REPAIR_MU(Kind.NUMBER, Topic.REPAIR, "repair.lognormal.mu"),
  REPAIR_SIGMA(Kind.NUMBER, Topic.REPAIR, "repair.lognormal.sigma"),
  REPAIR_UNIT(Kind.UNIT, Topic.REPAIR, "repair.lognormal.unit"),
  TEST_INTERVAL(Kind.DURATION, Topic.OTHER, "test_interval"),
  FIRST_TEST(Kind.DURATION, Topic.OTHER, "first_test"),
  FAILED_AT_START(Kind.PROBABILITY, Topic.OTHER, "failed_at_start");

  private static final Map<String, FigureKey> BY_NAME = new TreeMap<>();

  static {
    for (FigureKey key : values()) {
      BY_NAME.put(key.toString(), key);
      BY_NAME.put(key.path, key);
    }
  }

  private final Kind kind;
  private final Topic topic;
  private final String path;
  private final String family;
  private final String shortPath;

  /** What a key's text holds. */
  enum Kind {
    PROBABILITY,
    DURATION,
    RATE,
    NUMBER,
    UNIT,
    FORMULA
  }

  /** What a key tells of. A part has a state or a life, and at most one kind of repair. */
  enum Topic {
    STATE,
    LIFE,
    REPAIR,
    OTHER
  }

  FigureKey(Kind kind, Topic topic, String path) {
    this.kind = kind;
    this.topic = topic;
    this.path = path;
    this.family = path.replaceFirst("(weibull|lognormal)\\..*", "$1");
    this.shortPath = path.replaceFirst("(weibull|lognormal)\\.", "");
  }

  static FigureKey named(String name) {
    FigureKey key = BY_NAME.get(name);
    if (key == null) {
      throw new InputException(
          "unknown key " + Spelling.quote(name) + Spelling.hint(name, BY_NAME.keySet()));
    }
    return key;
  }

  Kind kind() {
    return kind;
  }

  Topic topic() {
    return topic;
  }

  /** The keys under which a file nests this one, and then its own, with dots between. */
  String path() {
    return path;
  }

  /** The distribution whose parameter this is, or else the key itself. */
  String family() {
    return family;
  }

  /** Another parameter of the same distribution. */
  FigureKey beside(String parameter) {
    return named(family() + "." + parameter);
  }

  boolean isLogarithm() {
    return this == MU || this == REPAIR_MU;
  }

  /** Whether a part cannot have both keys, since they are two ways to say one thing. */
  boolean excludes(FigureKey other) {
    boolean sameTopic = topic == other.topic || (isBasic() && other.isBasic());
    return this == other || (sameTopic && topic != Topic.OTHER && !family().equals(other.family()));
  }

  /** Whether it is a state or a life, of which a part needs one. */
  boolean isBasic() {
    return topic == Topic.STATE || topic == Topic.LIFE;
  }

  /** The path without the name of a distribution. */
  @Override
  public String toString() {
    return shortPath;
  }
}
