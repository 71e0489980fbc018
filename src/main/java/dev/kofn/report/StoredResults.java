package dev.kofn.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.kofn.model.Location;
import dev.kofn.result.Fit;
import dev.kofn.result.Results;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the JSON that kofn wrote. */
public final class StoredResults {
  /** A count of cut sets among a million parts can have 300,000 digits. Jackson stops at 1,000. */
  private static final StreamReadConstraints LONG_NUMBERS =
      StreamReadConstraints.builder().maxNumberLength(500_000).build();

  static final ObjectMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LONG_NUMBERS).build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .build();

  private StoredResults() {}

  /** The {@link Results} or the {@link Fit} that a file holds. */
  public static Object read(Path file) {
    Location whole = new Location(file.toString(), 0);
    try {
      JsonNode document;
      try (InputStream in = Files.newInputStream(file)) {
        document =
            MAPPER.reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).readTree(in);
      }
      if (!document.path("format").isInt() || !document.path("command").isTextual()) {
        throw whole.error("this is not a results file of kofn");
      }
      if (document.path("format").asInt() != Results.FORMAT) {
        throw whole.error(
            "the file has format "
                + document.path("format")
                + ", and this version of kofn reads format "
                + Results.FORMAT);
      }
      Class<?> type = document.path("command").asText().equals("fit") ? Fit.class : Results.class;
      return checked(
          MAPPER
              .readerFor(type)
              .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .readValue(file.toFile()),
          whole);
    } catch (JsonProcessingException e) {
      throw new Location(file.toString(), e.getLocation() == null ? 0 : e.getLocation().getLineNr())
          .error("this is not a results file of kofn, or it is damaged");
    } catch (IOException e) {
      throw whole.error(Files.exists(file) ? "the file cannot be read" : "no such file");
    }
  }

  /** A document that can be put into words has the fields that a report needs. */
  private static Object checked(Object document, Location file) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    try {
      if (document instanceof Fit fit) {
        FitReport.text(fit, nowhere);
      } else {
        TextReport.write((Results) document, nowhere);
      }
      return document;
    } catch (RuntimeException e) {
      throw file.error("the results file is damaged: a field is missing or out of range");
    }
  }
}
