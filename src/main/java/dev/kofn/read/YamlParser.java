package dev.kofn.read;

import dev.kofn.model.Location;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds {@link Yaml} from the library's events, with limits on nesting and on aliases. */
final class YamlParser {
  private static final int DEEPEST = 500;
  private static final long MOST_ALIASED = 2_000_000;

  private final Iterator<Event> events;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private final boolean commasGroup;
  private Location here;
  private long values;
  private long aliased;
  private int deepest;
  private int endOfWholeNumber = Integer.MIN_VALUE;

  private YamlParser(String text, String file) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1 << 16, text.length() / 32))
            .build();
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
    this.commasGroup = Amounts.commasGroup(text);
    this.here = new Location(file, 1);
  }

  static Yaml parse(String text, String file) {
    // JSON may be indented with tabs, which YAML forbids.
    String spaced =
        text.stripLeading().startsWith("{")
            ? text.replace('\t', ' ')
            : text.indexOf('\t') < 0 ? text : text.replaceAll("(?m)(?<![ \\t])[ \\t]++$", "");
    refuseControlCharacters(spaced, file);
    try {
      return new YamlParser(spaced, file).document();
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
      String opened =
          e.getContextMark()
              .filter(mark -> mark.getLine() + 1 < line)
              .map(mark -> " (in what starts on line " + (mark.getLine() + 1) + ")")
              .orElse("");
      throw new Location(file, line)
          .error("not valid YAML: " + e.getProblem().replaceAll("\\s+", " ") + opened);
    } catch (YamlEngineException | NumberFormatException e) {
      throw new Location(file, 0).error("not valid YAML: " + e.getMessage());
    }
  }

  private static void refuseControlCharacters(String text, String file) {
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' ? 1 : 0;
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        throw new Location(file, line)
            .error("the line holds a control character, number " + (int) c);
      }
    }
  }

  private Yaml document() {
    Yaml document = null;
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        Yaml next = value(events.next(), 0);
        if (document != null && !next.isEmpty()) {
          throw next.at().error("a second document starts here; a file holds one scenario");
        }
        document = next.isEmpty() ? document : next;
      }
    }
    if (document == null) {
      throw here.error("the file is empty");
    }
    return document;
  }

  private Yaml value(Event event, int depth) {
    int line = event.getStartMark().orElseThrow().getLine() + 1;
    here = line == here.line() ? here : new Location(here.file(), line);
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAlias(), depth);
    }
    Stop.check(values);
    long before = values++;
    int deepestOutside = deepest;
    deepest = checked(depth);
    Yaml value = event instanceof ScalarEvent scalar ? scalar(scalar) : collection(event, depth);
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(
            anchor -> anchors.put(anchor, new Anchored(value, values - before, deepest - depth)));
    deepest = Math.max(deepest, deepestOutside);
    return value;
  }

  private int checked(int depth) {
    if (depth > DEEPEST) {
      throw here.error(
          "the text nests deeper than the limit of "
              + DEEPEST
              + " levels; name inner blocks under 'blocks'");
    }
    return depth;
  }

  private Yaml alias(Anchor anchor, int depth) {
    Anchored target = anchors.get(anchor);
    if (target == null) {
      throw here.error(
          "the alias " + Spelling.quote("*" + anchor) + " has no finished anchor before it");
    }
    values += target.size();
    aliased += target.size();
    deepest = Math.max(deepest, checked(depth + target.height()));
    if (aliased > MOST_ALIASED) {
      throw here.error(
          "aliases expand to more than the limit of " + Decimals.grouped(MOST_ALIASED) + " values");
    }
    return target.value();
  }

  private Yaml scalar(ScalarEvent event) {
    String text = event.getValue().strip();
    boolean bareNumber = event.isPlain() && !text.isEmpty() && Character.isDigit(text.charAt(0));
    boolean afterDigitComma =
        bareNumber && event.getStartMark().orElseThrow().getIndex() == endOfWholeNumber + 1;
    if (bareNumber && text.chars().allMatch(Character::isDigit)) {
      endOfWholeNumber = event.getEndMark().orElseThrow().getIndex();
    }
    boolean isNull = event.isPlain() && (text.equals("~") || text.equals("null"));
    return new Yaml.Scalar(isNull ? "" : text, afterDigitComma, commasGroup, here);
  }

  private Yaml collection(Event start, int depth) {
    Location at = here;
    List<Yaml> items = new ArrayList<>();
    for (Event event = events.next();
        !(event instanceof CollectionEndEvent);
        event = events.next()) {
      items.add(value(event, depth + 1));
    }
    if (start.getEventId() == Event.ID.SequenceStart) {
      return new Yaml.Sequence(items, at);
    }
    List<Yaml.Entry> entries = new ArrayList<>(items.size() / 2);
    for (int i = 0; i < items.size(); i += 2) {
      if (!(items.get(i) instanceof Yaml.Scalar key)) {
        throw items.get(i).at().error("a key must be a name, not a list or a block");
      }
      entries.add(new Yaml.Entry(key, items.get(i + 1)));
    }
    return new Yaml.Mapping(merged(entries), at);
  }

  /** YAML's merge key lends a mapping the entries of others, which its own override. */
  private static List<Yaml.Entry> merged(List<Yaml.Entry> entries) {
    if (entries.stream().noneMatch(YamlParser::merges)) {
      return entries;
    }
    List<Yaml.Entry> merged =
        new ArrayList<>(entries.stream().filter(entry -> !merges(entry)).toList());
    Set<String> taken =
        merged.stream()
            .map(entry -> entry.key().value())
            .collect(Collectors.toCollection(HashSet::new));
    entries.stream()
        .filter(YamlParser::merges)
        .flatMap(entry -> entry.value().items().stream())
        .flatMap(lender -> lender.mapping("what '<<' merges").entries().stream())
        .filter(lent -> taken.add(lent.key().value()))
        .forEach(merged::add);
    return merged;
  }

  private static boolean merges(Yaml.Entry entry) {
    return entry.key().value().equals("<<");
  }

  private record Anchored(Yaml value, long size, int height) {}
}
