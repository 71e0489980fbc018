package dev.kofn.read;

import dev.kofn.model.Location;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.DeepStack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A value of a valid scenario file and where it stands, so that it can be changed while comments
 * and layout stay. An alias is the passage of its anchor.
 */
public final class Passage {
  private final Source source;
  private final Node node;

  private Passage(Source source, Node node) {
    this.source = source;
    this.node = node;
  }

  /** All of a text that {@link ScenarioReader} accepts. */
  public static Passage of(String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .build();
    Source source =
        new Source(
            text, Amounts.commasGroup(text), text.codePointCount(0, text.length()) < text.length());
    return DeepStack.call(
        () -> {
          StreamReader letters = new StreamReader(settings, text.replace('\t', ' '));
          Composer documents = new Composer(settings, new ParserImpl(settings, letters));
          while (documents.hasNext()) {
            Node document = documents.next();
            if (document instanceof MappingNode) {
              return new Passage(source, document);
            }
          }
          throw new IllegalArgumentException("the text is not a scenario");
        });
  }

  /** The entries of a mapping by their names as typed, without any that it merges in. */
  public Map<String, Passage> entries() {
    Map<String, Passage> entries = new LinkedHashMap<>();
    tuples().forEach(tuple -> entries.put(name(tuple), at(tuple.getValueNode())));
    entries.remove("<<");
    return entries;
  }

  /** The value under a key, in any letter case. */
  public Optional<Passage> get(String key) {
    return tuples().stream()
        .filter(tuple -> TextFile.key(name(tuple)).equals(key))
        .findFirst()
        .map(tuple -> at(tuple.getValueNode()));
  }

  /** The items of a list, or this value alone. */
  public List<Passage> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(this::at).toList()
        : List.of(this);
  }

  /** The text of a single value; empty for a list or a mapping. */
  public String value() {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }

  /** A number and any unit after it, in plain digits with a decimal point. */
  public String amount() {
    return Amounts.plain(value(), source.commasGroup, Location.NONE);
  }

  /** Where some of a single value stands in the text; empty if escapes hide it. */
  public Optional<Span> find(String start) {
    String written = source.text.substring(start(), end());
    int whole = written.lastIndexOf(value());
    int at = whole >= 0 ? whole : written.indexOf(start);
    return at < 0
        ? Optional.empty()
        : Optional.of(new Span(start() + at, start() + at + start.length(), ""));
  }

  /** Where the value of a new last entry of a mapping would stand. */
  public Span newEntry(String key) {
    List<NodeTuple> tuples = tuples();
    if (!isBlock()) {
      int last = source.text.substring(0, end() - 1).stripTrailing().length();
      boolean separated = tuples.isEmpty() || source.text.charAt(last - 1) == ',';
      return new Span(last, last, (separated ? "" : ", ") + key + ": ");
    }
    int indent = tuples.get(0).getKeyNode().getStartMark().orElseThrow().getColumn();
    int end = endOfLastLine();
    return new Span(end, end, "\n" + " ".repeat(indent) + key + ": ");
  }

  /** The whole lines of an entry of a mapping; empty if the mapping is written in braces. */
  public Optional<Span> lines(Passage value) {
    return tuples().stream()
        .filter(tuple -> isBlock() && tuple.getValueNode().equals(value.node))
        .findFirst()
        .map(
            tuple ->
                new Span(
                    source.text.lastIndexOf('\n', at(tuple.getKeyNode()).start()) + 1,
                    Math.min(source.text.length(), endOfLastLine(tuple) + 1),
                    ""));
  }

  /** Whether it is a list or a mapping that is laid out by indenting. */
  public boolean isBlock() {
    return node instanceof CollectionNode<?> collection
        && collection.getFlowStyle() == FlowStyle.BLOCK;
  }

  /** A block's own end mark lies after any comments that follow it. */
  private int endOfLastLine() {
    if (isBlock()) {
      List<NodeTuple> tuples = tuples();
      return tuples.isEmpty()
          ? items().get(items().size() - 1).endOfLastLine()
          : endOfLastLine(tuples.get(tuples.size() - 1));
    }
    int newline =
        source.text.indexOf('\n', source.text.substring(0, end()).stripTrailing().length());
    return newline < 0 ? source.text.length() : newline;
  }

  /** A value that is an alias stands before its key. */
  private int endOfLastLine(NodeTuple entry) {
    return Math.max(
        at(entry.getKeyNode()).endOfLastLine(), at(entry.getValueNode()).endOfLastLine());
  }

  private List<NodeTuple> tuples() {
    return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
  }

  private String name(NodeTuple tuple) {
    return at(tuple.getKeyNode()).value();
  }

  private Passage at(Node other) {
    return new Passage(source, other);
  }

  private int start() {
    return source.offset(node.getStartMark().orElseThrow());
  }

  private int end() {
    return source.offset(node.getEndMark().orElseThrow());
  }

  /** A stretch of the text, and what must stand before anything put in its place. */
  public record Span(int start, int end, String before) {
    /** The text with a value in this place. */
    public String put(String value, String text) {
      return text.substring(0, start) + before + value + text.substring(end);
    }
  }

  private record Source(String text, boolean commasGroup, boolean hasSurrogates) {
    /** A mark counts code points. */
    int offset(Mark mark) {
      return hasSurrogates ? text.offsetByCodePoints(0, mark.getIndex()) : mark.getIndex();
    }
  }
}
