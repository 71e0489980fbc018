package dev.kofn.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Key;
import dev.kofn.structure.Models;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JSON Schema of scenario files, with the keys that the known models declare. */
final class Schema {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private Schema() {}

  /** The schema as maps and lists. */
  static Object of(Models models) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode schema = mapper.readTree(Main.resource("scenario.schema.json"));
    ObjectNode entry = schema.withObject("/$defs/model");
    ObjectNode properties = entry.withObjectProperty("properties");
    Map<String, Set<JsonNode>> byKey = new LinkedHashMap<>();
    for (DependenceModel model : models.all()) {
      properties.withObjectProperty("model").withArrayProperty("examples").add(model.name());
      DeclaredModel.keysOf(model)
          .forEach(
              key ->
                  byKey.computeIfAbsent(key.name(), unseen -> new LinkedHashSet<>()).add(of(key)));
      ObjectNode rule = entry.withArrayProperty("allOf").addObject();
      rule.withObject("/if/properties/model").put("const", model.name());
      ArrayNode names =
          rule.withObject("/then/propertyNames")
              .putArray("enum")
              .add("model")
              .add("parts")
              .add("within");
      model.keys().forEach(names::add);
    }
    byKey.forEach(
        (name, forms) ->
            properties.set(name, forms.size() == 1 ? forms.iterator().next() : anyOf(forms)));
    return mapper.treeToValue(schema, Object.class);
  }

  private static JsonNode of(Key key) {
    ObjectNode node = JSON.objectNode();
    ObjectNode probability = JSON.objectNode().put("$ref", "#/$defs/probability");
    return switch (key.kind()) {
      case PROBABILITY -> probability;
      case PROBABILITIES ->
          anyOf(
              List.of(
                  probability,
                  node.put("type", "array").put("minItems", 1).set("items", probability)));
      case DISTRIBUTION ->
          node.put("type", "array")
              .put("minItems", 2)
              .set(
                  "items",
                  anyOf(
                      List.of(
                          probability,
                          JSON.objectNode().put("type", "integer").put("minimum", 0))));
      case NUMBER ->
          node.put("type", "number").put("minimum", key.least()).put("maximum", key.most());
      case COUNT -> node.put("type", "integer").put("minimum", (int) key.least());
      case CHOICE ->
          node.set(
              "enum", JSON.arrayNode().addAll(key.choices().stream().map(JSON::textNode).toList()));
      case RATE -> node.put("$ref", "#/$defs/rate");
      case FIGURES -> node.put("$ref", "#/$defs/figures");
      case FLAG -> node.put("type", "boolean");
      case UNDECLARED -> node;
    };
  }

  private static JsonNode anyOf(Collection<JsonNode> forms) {
    return JSON.objectNode().set("anyOf", JSON.arrayNode().addAll(forms));
  }
}
