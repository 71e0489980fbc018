package dev.kofn.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.InputException;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Node;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a circuit as an Open-PSA fault tree. It keeps to and, or, not and atleast, with no
 * repeated arguments, which is what every tool reads.
 */
final class OpenPsaWriter {
  private static final String TRUE = "always";
  private static final String FALSE = "never";
  private static final long MOST_NETWORK_GATES = 1_000_000;

  private final XMLStreamWriter xml;
  private int gates;
  private boolean shares;

  private OpenPsaWriter(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Writes the tree, whose top gate is named {@code top}. A leaf's label may be null. */
  static void write(String name, Circuit circuit, IntFunction<@Nullable String> label, Writer out)
      throws IOException {
    try {
      new OpenPsaWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
          .document(name, circuit, label);
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void document(String name, Circuit circuit, IntFunction<@Nullable String> label)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("opsa-mef");
    xml.writeCharacters("\n");
    open("define-fault-tree", identifier(name), name);
    xml.writeCharacters("\n");
    int[] readers = circuit.readers();
    shares =
        Arrays.stream(readers).anyMatch(count -> count > 1)
            || IntStream.range(0, readers.length)
                .anyMatch(
                    id ->
                        circuit.node(id) instanceof Node.Count gate
                            && (gate.fewest() == 0
                                || gate.most() < gate.inputs().length
                                || gate.fewest() > gate.most()));
    String[] names = new String[circuit.size()];
    Set<String> taken = new HashSet<>(List.of("top", TRUE, FALSE));
    for (int id = 0; id < names.length; id++) {
      if (readers[id] > 0 && circuit.node(id) instanceof Node.Leaf leaf) {
        String text = requireNonNullElse(label.apply(id), "cause");
        names[id] = taken.add(identifier(text)) ? identifier(text) : identifier(text) + "-n" + id;
        define("define-basic-event", names[id], text, "float", leaf.works().not().toString());
      } else if (readers[id] > 0) {
        List<String> inputs =
            Arrays.stream(circuit.node(id).inputs()).mapToObj(input -> names[input]).toList();
        names[id] =
            circuit.node(id) instanceof Node.Connection network
                ? cutOff(network.graph(), inputs)
                : outOfRange((Node.Count) circuit.node(id), inputs);
      }
    }
    define("define-house-event", TRUE, "true", "constant", "true");
    define("define-house-event", FALSE, "false", "constant", "false");
    gate("top", "", 0, List.of(names[circuit.root()]));
    xml.writeEndDocument();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private String outOfRange(Node.Count gate, List<String> inputs) throws XMLStreamException {
    String tooFewWork = atLeast(inputs.size() - gate.fewest() + 1, inputs);
    if (gate.most() >= inputs.size()) {
      return tooFewWork;
    }
    String tooManyWork =
        gate(null, "not", 0, List.of(atLeast(inputs.size() - gate.most(), inputs)));
    return tooFewWork.equals(FALSE) ? tooManyWork : atLeast(1, List.of(tooFewWork, tooManyWork));
  }

  /**
   * A place is cut off within r rounds if each link to it, or that link's other end, was before.
   */
  private String cutOff(Graph graph, List<String> links) throws XMLStreamException {
    if ((long) graph.places() * links.size() > MOST_NETWORK_GATES) {
      throw new InputException("the network is too large to write as a fault tree");
    }
    // Gates that the sink does not need would count as top gates, so the rounds go backwards first.
    List<Set<Integer>> needed = new ArrayList<>(List.of(Set.of(Graph.SINK)));
    while (needed.size() < graph.places() - 1) {
      Set<Integer> last = needed.get(0);
      needed.add(
          0,
          Arrays.stream(graph.ends())
              .flatMap(
                  ends ->
                      Stream.of(
                          last.contains(ends[0]) ? ends[1] : Graph.SOURCE,
                          last.contains(ends[1]) ? ends[0] : Graph.SOURCE))
              .filter(place -> place != Graph.SOURCE)
              .collect(Collectors.toCollection(TreeSet::new)));
    }
    Map<Integer, String> cut = Map.of();
    for (Set<Integer> places : needed) {
      Map<Integer, String> next = new HashMap<>();
      for (int place : places) {
        List<String> ways = new ArrayList<>();
        for (int link = 0; link < links.size(); link++) {
          int[] ends = graph.ends()[link];
          int other = ends[0] + ends[1] - place;
          if (ends[0] == place || ends[1] == place) {
            ways.add(
                other == Graph.SOURCE
                    ? links.get(link)
                    : atLeast(1, List.of(links.get(link), cut.getOrDefault(other, TRUE))));
          }
        }
        next.put(place, atLeast(ways.size(), ways));
      }
      cut = next;
    }
    return requireNonNull(cut.get(Graph.SINK));
  }

  private String atLeast(int failed, List<String> inputs) throws XMLStreamException {
    if (failed <= 0 || failed > inputs.size()) {
      // The inputs are still read, lest a tool take them for top gates.
      String constant = failed <= 0 ? TRUE : FALSE;
      boolean readElsewhere = inputs.stream().noneMatch(input -> input.startsWith("g-"));
      return readElsewhere
          ? constant
          : gate(
              null,
              failed <= 0 ? "or" : "and",
              0,
              Stream.concat(Stream.of(constant), inputs.stream()).distinct().toList());
    }
    if (failed == 1 || failed == inputs.size()) {
      List<String> distinct = inputs.stream().distinct().toList();
      return distinct.size() == 1
          ? inputs.get(0)
          : gate(null, failed == 1 ? "or" : "and", 0, distinct);
    }
    if (!shares
        || (inputs.stream().distinct().count() == inputs.size()
            && inputs.stream()
                .noneMatch(
                    input ->
                        input.startsWith("g-") || input.equals(TRUE) || input.equals(FALSE)))) {
      return gate(null, "atleast", failed, inputs);
    }
    // SCRAM 0.16 miscounts when arguments turn out equal or opposite, so this is spelled out.
    String[] reached = new String[failed + 1];
    for (int i = 0; i < inputs.size(); i++) {
      for (int j = Math.min(failed, i + 1);
          j >= Math.max(1, failed - (inputs.size() - 1 - i));
          j--) {
        String withThis =
            j == 1 ? inputs.get(i) : atLeast(2, List.of(reached[j - 1], inputs.get(i)));
        reached[j] = j > i ? withThis : atLeast(1, List.of(reached[j], withThis));
      }
    }
    return reached[failed];
  }

  private String gate(@Nullable String given, String connective, int min, List<String> inputs)
      throws XMLStreamException {
    String name = given == null ? "g-" + ++gates : given;
    open("define-gate", name, null);
    if (!connective.isEmpty()) {
      xml.writeStartElement(connective);
    }
    if (connective.equals("atleast")) {
      xml.writeAttribute("min", Integer.toString(min));
    }
    for (String input : inputs) {
      xml.writeEmptyElement("event");
      xml.writeAttribute("name", input);
    }
    if (!connective.isEmpty()) {
      xml.writeEndElement();
    }
    close();
    return name;
  }

  private void define(String tag, String name, String label, String valueTag, String value)
      throws XMLStreamException {
    open(tag, name, label);
    xml.writeEmptyElement(valueTag);
    xml.writeAttribute("value", value);
    close();
  }

  private void open(String tag, String name, @Nullable String label) throws XMLStreamException {
    xml.writeStartElement(tag);
    xml.writeAttribute("name", name);
    if (label != null && !label.equals(name)) {
      xml.writeStartElement("label");
      xml.writeCharacters(label);
      xml.writeEndElement();
    }
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }

  /** It has no hyphen, so it cannot clash with the names made here. */
  private static String identifier(String text) {
    String plain = text.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
    return plain.matches("[A-Za-z].*") ? plain : "e_" + plain;
  }
}
