package dev.kofn.read.xlsx;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML files that a workbook is zipped from, and the links between them. */
record Archive(ZipFile zip) {
  /** A link to another file of the archive. Its kind is the last word of its type. */
  record Link(String id, String kind, String target) {}

  /** The element at which a reader stands. */
  record Tag(XMLStreamReader xml) {
    String name() {
      return xml.getLocalName();
    }

    /** The attribute of that name in any namespace, or empty. */
    String get(String attribute) {
      return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    boolean is(String attribute) {
      return get(attribute).equals("1") || get(attribute).equals("true");
    }

    String text() throws XMLStreamException {
      return xml.getElementText();
    }

    /** Visits the elements inside this one, except those inside one that the visitor reads. */
    void within(Visitor visitor) throws XMLStreamException {
      int depth = 1;
      while (depth > 0) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          depth++;
          visitor.visit(this);
        }
        depth -= xml.isEndElement() ? 1 : 0;
      }
    }

    /** The runs of a rich text, without its phonetic guide. */
    String richText() throws XMLStreamException {
      StringBuilder text = new StringBuilder();
      within(
          tag -> {
            if (tag.name().equals("t")) {
              text.append(tag.text());
            } else if (tag.name().equals("rPh")) {
              tag.within(skipped -> {});
            }
          });
      // Control characters are spelled _x000D_ and so on.
      return text.toString().replaceAll("_x00[01][0-9A-F]_", " ");
    }
  }

  /** Takes an element, and either leaves its content alone or reads all of it. */
  interface Visitor {
    void visit(Tag tag) throws XMLStreamException;
  }

  /** Counts what really comes out, since the sizes that a zip file declares may lie. */
  boolean unpacksToMoreThan(long allowed) throws IOException {
    long unpacked = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        unpacked += entry.getSize() > allowed ? entry.getSize() : in.skip(allowed + 1 - unpacked);
      }
      if (unpacked > allowed) {
        return true;
      }
    }
    return false;
  }

  void visit(String name, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException(name + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Given bytes, the parser would print its complaints about their encoding.
    try (PushbackReader in =
        new PushbackReader(
            new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8))) {
      int first = in.read();
      if (first != '\uFEFF') {
        in.unread(first);
      }
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      xml.nextTag();
      new Tag(xml).within(visitor);
    }
  }

  /** The links from a file, or with an empty name from the archive itself. */
  List<Link> links(String name) throws IOException, XMLStreamException {
    int slash = name.lastIndexOf('/') + 1;
    List<Link> links = new ArrayList<>();
    visit(
        name.substring(0, slash) + "_rels/" + name.substring(slash) + ".rels",
        tag -> {
          if (!tag.get("TargetMode").equals("External")) {
            String type = tag.get("Type");
            String target =
                URI.create("/" + name).resolve(tag.get("Target").replace(" ", "%20")).getPath();
            links.add(
                new Link(
                    tag.get("Id"), type.substring(type.lastIndexOf('/') + 1), target.substring(1)));
          }
        });
    return links;
  }
}
