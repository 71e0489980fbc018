package dev.kofn.read;

import static java.util.stream.Collectors.joining;

import dev.kofn.Fixtures;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes small Open-PSA files, with expressions given briefly as calls. */
public final class Trees {
  private Trees() {}

  /** The XML for calls such as {@code exponential(1e-3, t)}, in which $x is a parameter. */
  public static String expression(String calls) {
    StringBuilder xml = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    Matcher token = Pattern.compile("[^(),\\s]+\\(?|\\)").matcher(calls);
    while (token.find()) {
      String word = token.group();
      if (word.endsWith("(")) {
        open.push(word.replace("(", ""));
        xml.append("<" + open.peek() + ">");
      } else if (word.equals(")")) {
        xml.append("</" + open.pop() + ">");
      } else if (word.startsWith("$")) {
        xml.append("<parameter name='" + word.substring(1) + "'/>");
      } else {
        xml.append(word.equals("t") ? "<system-mission-time/>" : "<float value='" + word + "'/>");
      }
    }
    return xml.toString();
  }

  /** One gate over events e0, e1 and so on. */
  public static String gate(String connective, String... events) {
    return "<define-gate name='top'><%s>%s</%1$s></define-gate>\n"
            .formatted(
                connective,
                IntStream.range(0, events.length)
                    .mapToObj(i -> "<event name='e" + i + "'/>")
                    .collect(joining()))
        + IntStream.range(0, events.length)
            .mapToObj(
                i ->
                    "<define-basic-event name='e%d'>%s</define-basic-event>\n"
                        .formatted(i, expression(events[i])))
            .collect(joining());
  }

  /** An AND of two events of probability 0.01 in a beta-factor group. */
  public static String pair(String beta) {
    return """
    <define-gate name='top'><and><event name='a'/><event name='b'/></and></define-gate>
    <define-CCF-group name='g' model='beta-factor'>
    <members><basic-event name='a'/><basic-event name='b'/></members>
    <distribution><float value='0.01'/></distribution><factor>%s</factor></define-CCF-group>
    """
        .formatted(expression(beta));
  }

  public static Path write(Path folder, String definitions) {
    return Fixtures.write(folder, "t.xml", "<opsa-mef>\n" + definitions + "</opsa-mef>");
  }
}
