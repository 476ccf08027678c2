package org.borrowkit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.List;
import java.util.Map;
import org.borrowkit.engine.internal.plugins.PluginCatalog;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.borrowkit.formats.internal.StudySchema;
import org.borrowkit.formats.internal.read.JsonReader;
import org.borrowkit.formats.internal.write.JsonWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySchemaTest {
  private static final String TEXT = text();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(TEXT);

  @Test
  void acceptsAStudyAsWrittenAndAsResolved() {
    String study =
        Studies.NORMAL
                .replace("power", "Power")
                .replace("{rule: frequentist}", "{rule: cdc, calibrate: {like: Half}}")
            + "observed: {control: {mean: -58}, treatment: {mean: -96}}\nsample-size: {power: 0.9}";
    assertThat(SCHEMA.validate(study, InputFormat.YAML)).isEmpty();
    String resolved = JsonWriter.document(Studies.check(study, Studies.TABLE).resolvedStudy());
    assertThat(SCHEMA.validate(resolved, InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0.025,2.5",
    "zeta,zetta",
    "0.5,1.5",
    "power,powr",
    "step: 50,step: 0",
    "40,40.5",
    "lower,low"
  })
  void rejectsWhatTheEngineRejects(String right, String wrong) {
    assertThat(SCHEMA.validate(Studies.NORMAL.replace(right, wrong), InputFormat.YAML))
        .isNotEmpty();
  }

  @Test
  void hasTheKeysThatTheEngineReads() {
    Object schema = JsonReader.read("schema", TEXT);
    assertThat(keys(schema)).isEqualTo(StudyLayout.TOP_KEYS);
    Object top = at(schema, "properties");
    assertThat(keys(at(top, "evaluate"))).isEqualTo(StudyLayout.EVALUATE_KEYS);
    assertThat(keys(at(at(top, "methods"), "additionalProperties")))
        .isEqualTo(StudyLayout.METHOD_KEYS);
  }

  private static List<?> keys(Object schema) {
    return List.copyOf(((Map<?, ?>) at(schema, "properties")).keySet());
  }

  private static Object at(Object map, String key) {
    return ((Map<?, ?>) map).get(key);
  }

  private static String text() {
    try (PluginCatalog catalog = PluginCatalog.load(List.of())) {
      return StudySchema.json(catalog);
    }
  }
}
