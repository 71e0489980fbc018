package dev.kofn.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import java.io.IOException;
import java.io.Writer;

/** Results as JSON, with the same bytes on every platform and Java version. */
public final class Json {
  /** A count of cut sets among a million parts can have 300,000 digits. Jackson stops at 1,000. */
  private static final StreamReadConstraints LONG_NUMBERS =
      StreamReadConstraints.builder().maxNumberLength(500_000).build();

  static final ObjectMapper MAPPER =
      JsonMapper.builder(JsonFactory.builder().streamReadConstraints(LONG_NUMBERS).build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** Has Jackson look at the result types now, which takes it a fifth of a second. */
  public static void prepare() {
    MAPPER.writerFor(Results.class);
    MAPPER.writerFor(Result.class);
  }

  /** Writes a document. */
  public static void write(Object document, Writer out) throws IOException {
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    MAPPER.writer(layout).writeValue(out, document);
    out.write('\n');
  }
}
