package dev.kofn.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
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
  private StoredResults() {}

  /** The {@link Results} or the {@link Fit} that a file holds. */
  public static Object read(Path file) {
    Location whole = new Location(file.toString(), 0);
    try {
      JsonNode document;
      try (InputStream in = Files.newInputStream(file)) {
        document =
            Json.MAPPER
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(in);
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
          Json.MAPPER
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
