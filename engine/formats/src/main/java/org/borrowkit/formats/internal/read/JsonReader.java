package org.borrowkit.formats.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.engine.InvalidStudyException;
import org.jspecify.annotations.Nullable;

/** Reads JSON as unmodifiable maps and lists of strings, doubles, booleans and nulls. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(2 * FileLimits.NESTING).build())
          .build();

  private JsonReader() {}

  /** Reads one value, or throws an {@link InvalidStudyException} with the line at fault. */
  public static Object read(String file, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Object value = parser.nextToken() == null ? null : value(parser);
      if (value == null) {
        throw FileLimits.refusal(file, 1, "is empty");
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the first value");
      }
      return value;
    } catch (JsonProcessingException wrong) {
      int line = wrong.getLocation() == null ? 0 : wrong.getLocation().getLineNr();
      String cause =
          wrong
              .getOriginalMessage()
              .replaceAll("(?s)(\\n| \\(start marker|,? from `|: enable `|: maybe a ).*", "");
      throw FileLimits.refusal(file, Math.max(0, line), "is not valid JSON: " + cause);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        map.put(key, value(parser));
      }
      return Collections.unmodifiableMap(map);
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return Collections.unmodifiableList(items);
    }
    if (token.isNumeric()) {
      if (!Double.isFinite(parser.getDoubleValue())) {
        throw new JsonParseException(parser, "a number is too large");
      }
      return parser.getDoubleValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }
}
