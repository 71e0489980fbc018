package dev.kofn.read.mef;

import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.read.text.Numbers;
import dev.kofn.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An XML element with its place in a file. Labels and attribute lists are left out. */
record Element(String tag, Map<String, String> attributes, List<Element> children, Location at) {
  String attribute(String name) {
    String value = attributes.get(name);
    if (value == null || value.isEmpty()) {
      throw error("needs the attribute '" + name + "'");
    }
    return value;
  }

  /** The children, of which there must be a number in this range. */
  List<Element> children(int fewest, int most) {
    if (children.size() < fewest || children.size() > most) {
      String range =
          fewest == most
              ? "" + fewest
              : most == Integer.MAX_VALUE ? fewest + " or more" : fewest + " to " + most;
      throw error("takes " + range + " elements, but has " + children.size());
    }
    return children;
  }

  Element onlyChild() {
    return children(1, 1).get(0);
  }

  int count(String attribute) {
    return (int) Numbers.count(attribute(attribute), attribute, at);
  }

  boolean truth() {
    return switch (attribute("value").toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("needs the value true or false");
    };
  }

  InputException error(String reason) {
    String name = attributes.get("name");
    return at.error(
        "<" + tag + ">" + (name == null ? "" : " " + Spelling.quote(name)) + " " + reason);
  }
}
