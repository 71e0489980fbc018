package dev.kofn.read.mef;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.Location;
import dev.kofn.read.text.TextFile;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML files and expands their local includes. No DTD or external entity is ever loaded. */
final class XmlFiles {
  private static final int DEEPEST = 20_000;
  private static final Pattern DECLARED =
      Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Pattern REMOTE = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+:|//|\\\\\\\\).*");
  private static final String ALL_CHILDREN = "xpointer(/opsa-mef/*)";
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");

  /** An XInclude's fallback is never used, since a missing file is an error. */
  private static final Set<String> PASSED_OVER = Set.of("label", "attributes", "fallback");

  private final Set<Path> seen = new HashSet<>();
  private final Cautions cautions;

  XmlFiles(Cautions cautions) {
    this.cautions = cautions;
  }

  /** The {@code opsa-mef} element of a file. */
  Element document(Path file) {
    Element root = parse(file, TextFile.whole(file));
    if (!root.tag().equals("opsa-mef")) {
      throw root.error("is not the root of an Open-PSA file, which is <opsa-mef>");
    }
    return root;
  }

  private Element parse(Path file, Location namedAt) {
    String text = text(file);
    try {
      if (!seen.add(file.toRealPath())) {
        throw namedAt.error(file + " is read twice: named or included again, or in a circle");
      }
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
      return elements(factory.createXMLStreamReader(new StringReader(text)), file);
    } catch (XMLStreamException e) {
      String cause =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceAll("\\s+", " ");
      throw new Location(
              file.toString(), e.getLocation() == null ? 0 : e.getLocation().getLineNumber())
          .error("not valid XML: " + cause);
    } catch (IOException e) {
      throw TextFile.whole(file).error("the file cannot be read");
    }
  }

  private String text(Path file) {
    byte[] bytes = TextFile.bytes(file);
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(100, bytes.length), StandardCharsets.ISO_8859_1));
    boolean legacy =
        declared.find()
            && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)
            && Charset.isSupported(declared.group(1));
    String text =
        TextFile.decode(
            bytes,
            legacy ? Charset.forName(declared.group(1)) : TextFile.WINDOWS,
            TextFile.whole(file));
    if (!legacy) {
      TextFile.undeclaredEncoding(bytes, file).ifPresent(cautions::noteEncoding);
    }
    if (text.isBlank()) {
      throw TextFile.whole(file).error("the file is empty");
    }
    Matcher subset = Pattern.compile("<!DOCTYPE[^>\\[]*+\\[").matcher(text);
    if (subset.find()) {
      throw new Location(file.toString(), (int) text.substring(0, subset.end()).lines().count())
          .error(
              "a DOCTYPE with entities or other declarations is not supported; use <include"
                  + " file=\"...\"/>");
    }
    // The text is decoded already, and a declaration after a blank line would be an error.
    return text.replaceFirst("\\A(\\s*+)<\\?xml[^>\\n]*\\?>", "$1");
  }

  private Element elements(XMLStreamReader reader, Path file) throws XMLStreamException {
    Element holder = new Element("", Map.of(), new ArrayList<>(), TextFile.whole(file));
    Deque<Element> open = new ArrayDeque<>(List.of(holder));
    int skipping = 0;
    while (reader.hasNext()) {
      int event = reader.next();
      if (reader.isWhiteSpace()) {
        continue;
      }
      Location at = new Location(file.toString(), reader.getLocation().getLineNumber());
      if (open.size() + skipping > DEEPEST) {
        throw at.error(
            "elements nest deeper than the limit of " + Decimals.grouped(DEEPEST) + " levels");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (skipping > 0 || (open.size() > 1 && skips(reader, at))) {
          skipping++;
        } else {
          open.push(element(reader, at));
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && skipping > 0) {
        skipping--;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Element done = open.pop();
        open.getFirst()
            .children()
            .addAll(
                done.tag().equals("include") && open.size() > 1
                    ? included(done, file)
                    : List.of(done));
      } else if (skipping == 0
          && (event == XMLStreamConstants.ENTITY_REFERENCE
              || (reader.isCharacters() && !reader.getText().isBlank()))) {
        throw at.error("text or an entity stands where only elements may");
      }
    }
    return holder.onlyChild();
  }

  /** Whether the element that starts here is passed over, with all that it holds. */
  private boolean skips(XMLStreamReader reader, Location at) {
    String tag = Vocabulary.tag(reader.getLocalName(), at);
    if (Vocabulary.isOfEventTrees(tag)) {
      cautions.noteEventTree(element(reader, at));
      return true;
    }

    return PASSED_OVER.contains(tag);
  }

  private static Element element(XMLStreamReader reader, Location at) {
    String tag = Vocabulary.tag(reader.getLocalName(), at);
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      // An attribute of another namespace, such as a schema's location, is for other tools.
      if (requireNonNullElse(reader.getAttributePrefix(i), "").isEmpty()) {
        attributes.put(
            Vocabulary.attribute(reader.getAttributeLocalName(i), at),
            reader.getAttributeValue(i).strip());
      }
    }
    return new Element(tag, Map.copyOf(attributes), new ArrayList<>(0), at);
  }

  /** An href is a URI, but people also type a bare space, plus or percent sign in one. */
  private static String unescaped(String href) {
    return ESCAPES
        .matcher(href)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
  }

  private List<Element> included(Element include, Path from) {
    String target =
        include.attributes().containsKey("href")
            ? unescaped(include.attribute("href"))
            : include.attribute("file");
    if (REMOTE.matcher(target).matches()) {
      throw include.error(
          "names " + Spelling.quote(target) + ", but only local files are included");
    }
    String pointer = include.attributes().getOrDefault("xpointer", ALL_CHILDREN);
    if (!pointer.replace("open-psa", "opsa-mef").equals(ALL_CHILDREN)
        || !include.attributes().getOrDefault("parse", "xml").equals("xml")) {
      throw include.error("supports only whole XML files and " + ALL_CHILDREN);
    }
    Path file;
    try {
      file = from.resolveSibling(target.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw include.error("names " + Spelling.quote(target) + ", which is no file name");
    }
    if (!Files.isRegularFile(file)) {
      throw include.error("names " + Spelling.quote(target) + ", which is not there");
    }
    Element root = parse(file, include.at());
    return root.tag().equals("opsa-mef") ? root.children() : List.of(root);
  }
}
