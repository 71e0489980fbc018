package dev.kofn.read.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column of a parts table holds, and the headings that say so. The first that fits wins. */
enum Role {
  REPAIR(
      "mttr",
      "mttr|mdt\\b|mrt\\b|mean down ?time|(mean )?(time to (repair|restor\\w+)|(repair|restoration)"
          + " ?time)",
      "(time to (recover\\w*|replace|rebuild)|(rebuild|recovery|replacement|resilver)"
          + " ?time)|^(repair|rebuild)\\b(?= *([(\\[]|hours|days|$))"),
  LIFE(
      "mttf",
      "mt[tb]fd?|mean time (to|between) (dangerous )?failures?|mean life ?(time)?|наработка на"
          + " отказ",
      null),
  ANNUAL_RATE("afr", "afr\\b|(annual\\w*|yearly) failure rate", null),
  ON_DEMAND("unreliability", "pfd|fail.*(per|on|/) ?demand", null),
  RATE(
      "failure_rate",
      "(λ|lambda) ?du\\b|dangerous undetected( failure rate)?|(fail(ure)?|fault|hazard)"
          + " ?rates?|(lambda|λ)(?! ?(s[du]?|dd?|n[er])\\b)("
          + " ?p\\b)?|(?=(fits?|fpmh|pfh)\\b|failures? ?(per\\b|/))|ausfallrate|taux de"
          + " défaillance|интенсивность отказов|失效率|故障率",
      "(λ|lambda) ?(s[du]?|dd?|n[er])\\b|^(rate|fr|du)\\b"),
  UNAVAILABILITY("unavailability", "unavail", null),
  AVAILABILITY("availability", "availability|avail\\b|verfügbarkeit", "availab|up ?time|^sla\\b"),
  SURVIVAL("reliability", "(\\bnon?|not|without|free) ?fail|failure free", null),
  UNRELIABILITY(
      "unreliability",
      "unreliab|(prob|chance).*fail|fail.*(prob|chance)|pr?"
          + " ?\\(?fail|pof\\b|ausfallwahrscheinlichkeit",
      "^(fail(ure|s|ed)?( p)?|q|p ?\\(?f\\)?|f ?\\(t\\))( ?\\(t\\))?\\W*(percent\\W*)?$|^q ?\\("),
  RELIABILITY(
      "reliability",
      "reliab|success|surviv|zuverlässigkeit|fiabilit|над[её]жность|可靠[度性]",
      "^(r|p|prob(ability)?|value)\\W*(percent\\W*)?$|^r ?(\\(|at |@)"),
  SCALE("scale", "(weibull )?(\\W?(eta\\b|η|scale( parameter)?|characteristic life)\\)?)+", null),
  SHAPE("shape", "shape|weibull (beta|β|slope)", "^(beta|β)$"),
  TEST_INTERVAL(
      "test_interval",
      "(?<!diagnostic |stroke |partial |partial proof |self |auto |automatic |pst )((proof"
          + " ?)?(test|inspection) ?(interval|period)|time between (proof )?tests)|t"
          + " ?proof\\b|prüfintervall",
      "^(ti|t1|pti|proof test)\\b(?= *([(\\[]|in\\b|hours|days|months|years|$))"),
  QUANTITY(
      "quantity",
      "^(?!.*(fail|spare|requir|req\\b|need|\\bmin|stock|order|test|bad))(.*\\b(qty|qnty|quantity|quantities|copies|multiplicity)\\b|(no|nr|num|number|#|count|n)\\.?"
          + " ?(of )?(installed )?"
          + Role.THINGS
          + "\\b|"
          + Role.THINGS
          + " (count|installed|fitted|used|in service|per system)|(number|no\\.?)"
          + " (installed|fitted|used|off|in"
          + " service)|(count|n|pcs|anzahl|stück(zahl)?|menge|quantité|qté|cantidad|количество|кол"
          + " во|数量)\\b[.,]? ?([(\\[].*|шт\\.?)?$)",
      "^(#? ?" + Role.THINGS + "|population|how many\\W*)( ?[(\\[].*)?$"),
  NAME(
      "name",
      "^((part|component|item|unit|equipment|device|asset|drive|element)s?"
          + " ?)?(name|id)?$|^(label|tag)$",
      "^(.* )?(description|name|model|type|tag|designation|designator|ref"
          + " ?des|function|subsystem|module|assembly)$"),
  OTHER("", "^", null);

  private static final String THINGS =
      "(units|parts|items|components|pieces|pcs|(drive|disk|device|channel|instance|node|server|module|replica|pump)s|(unit|part|item|component|drive|disk|device|channel|instance|node|server|module|replica)(?="
          + " count))";

  private final String key;
  private final Pattern sure;
  private final @Nullable Pattern possible;

  Role(String key, String sure, @Nullable String possible) {
    this.key = key;
    this.sure = atWordStart(sure);
    this.possible = possible == null ? null : atWordStart(possible);
  }

  private static Pattern atWordStart(String words) {
    return Pattern.compile("(?U)(?<![a-z])(?:" + words + ")");
  }

  /** The key of a scenario file that means the same. */
  String key() {
    return key;
  }

  /** The words that name this role beyond doubt. */
  Pattern sure() {
    return sure;
  }

  /** The words that name it if no other column is surer. */
  Optional<Pattern> possible() {
    return Optional.ofNullable(possible);
  }

  boolean isProbability() {
    return key.endsWith("ability");
  }

  boolean isRate() {
    return this == RATE || this == ANNUAL_RATE;
  }

  /** Whether it says how likely the part is to fail. */
  boolean isFigure() {
    return isProbability() || isRate() || this == LIFE || this == SCALE;
  }
}
