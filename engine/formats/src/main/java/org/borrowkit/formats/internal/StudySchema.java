package org.borrowkit.formats.internal;

import static org.borrowkit.formats.internal.write.JsonWriter.object;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.borrowkit.api.Factory;
import org.borrowkit.api.Interval;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.measure.MeasureFactory;
import org.borrowkit.engine.PluginInfo;
import org.borrowkit.engine.internal.plugins.PluginCatalog;
import org.borrowkit.engine.internal.plugins.Provider;
import org.borrowkit.engine.internal.study.Grid;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.borrowkit.formats.internal.write.JsonWriter;

/** Builds the JSON Schema (draft 7, which editors know best) of study files. */
public final class StudySchema {
  private static final Map<String, Object> NUMBER = Map.of("type", "number");

  private final PluginCatalog catalog;

  private StudySchema(PluginCatalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the schema for the installed plugins. */
  public static String json(PluginCatalog catalog) {
    return JsonWriter.document(new StudySchema(catalog).root());
  }

  private Map<String, Object> root() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("format", object("type", "integer", "minimum", 1, "maximum", StudyLayout.FORMAT));
    keys.put("title", object("type", List.of("string", "number", "null")));
    keys.put("outcome", reference("outcome"));
    keys.put("trial", settings(StudyLayout.TRIAL));
    keys.put(
        "external",
        described(
            "A CSV, TSV or xlsx file, or the studies in place.",
            anyOf(
                List.of(
                    object("type", "string"),
                    oneOrMore(perOutcome(StudyLayout::externalColumns))))));
    keys.put("methods", described("The methods to compare, by name.", named(method())));
    keys.put("evaluate", evaluate());
    keys.put("measures", oneOrMore(reference("measure")));
    keys.put("sample-size", settings(StudyLayout.SAMPLE_SIZE));
    Map<String, Object> arm = perOutcome(StudyLayout::observedArm);
    keys.put("observed", map(object("control", arm, "treatment", arm), StudyLayout.OBSERVED_KEYS));
    keys.put("sweep", described("The values to try, by dotted path.", named(Map.of())));

    Map<String, Object> schema =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Borrowkit study");
    schema.putAll(map(keys, List.of("outcome", "trial", "methods")));
    Map<String, Object> definitions = object("outcome", plugins(OutcomeFactory.class));
    definitions.put("prior", plugins(PriorFactory.class));
    definitions.put("rule", plugins(RuleFactory.class));
    definitions.put("measure", plugins(MeasureFactory.class));
    schema.put("definitions", definitions);
    return schema;
  }

  private Map<String, Object> method() {
    Map<String, Object> keys = object("prior", reference("prior"));
    keys.put("treatment-prior", reference("prior"));
    keys.put("rule", reference("rule"));
    keys.put("calibrate", settings(StudyLayout.CALIBRATE));
    return optionalMap(keys);
  }

  private Map<String, Object> evaluate() {
    Map<String, Object> step = object("type", "number", "exclusiveMinimum", 0);
    Map<String, Object> grid =
        anyOf(
            List.of(
                oneOrMore(NUMBER),
                map(object("from", NUMBER, "to", NUMBER, "step", step), Grid.KEYS)));
    Map<String, Object> keys = object("control", described("The true control values.", grid));
    keys.put("effects", described("The true effects; the margin is always added.", grid));
    keys.put("design-priors", named(reference("prior")));
    keys.put("effect-prior", settings(StudyLayout.EFFECT_PRIOR));
    keys.put("estimation", object("type", "boolean"));
    return optionalMap(keys);
  }

  private <F extends Factory> Map<String, Object> plugins(Class<F> type) {
    List<Object> forms = new ArrayList<>();
    for (Provider<F> provider : catalog.all(type)) {
      PluginInfo info = provider.info();
      Map<String, Object> id = described(info.help(), words(List.of(info.id())));
      Map<String, Object> keys = object("type", id);
      info.settings().forEach(setting -> keys.put(setting.name(), setting(setting)));
      // Calibration can supply a rule's required settings, which a schema cannot see from here.
      List<String> required =
          new ArrayList<>(type == RuleFactory.class ? List.of() : required(info.settings()));
      if (required.isEmpty()) {
        forms.add(id);
      }
      required.add(0, "type");
      forms.add(described(info.help(), map(keys, required)));
    }
    return anyOf(forms);
  }

  private Map<String, Object> perOutcome(Function<OutcomeFactory, List<Setting<?>>> declared) {
    return anyOf(
        catalog.all(OutcomeFactory.class).stream()
            .map(provider -> settings(declared.apply(provider.factory())))
            .toList());
  }

  private Map<String, Object> settings(List<Setting<?>> declared) {
    Map<String, Object> keys = new LinkedHashMap<>();
    declared.forEach(setting -> keys.put(setting.name(), setting(setting)));
    return map(keys, required(declared));
  }

  private static List<String> required(List<Setting<?>> declared) {
    List<String> replaceable = declared.stream().flatMap(s -> s.replaces().stream()).toList();
    return declared.stream()
        .filter(setting -> setting.absence() == Setting.Absence.REQUIRED)
        .map(Setting::name)
        .filter(name -> !replaceable.contains(name))
        .toList();
  }

  private Map<String, Object> setting(Setting<?> setting) {
    Map<String, Object> form =
        switch (setting.kind()) {
          case NUMBER -> number("number", setting.range());
          case INTEGER -> number("integer", setting.range());
          case FLAG -> object("type", "boolean");
          case TEXT -> object("type", List.of("string", "number"));
          case JSON_FILE -> object("type", "string");
          case CHOICE -> words(setting.words());
          case NUMBER_OR_WORD -> anyOf(List.of(NUMBER, words(setting.words())));
          case PRIOR -> object("allOf", List.of(reference("prior")));
          case LIST -> list(settings(setting.fields()));
          case COMPONENTS -> list(perOutcome(StudyLayout::component));
        };
    Map<String, Object> schema = described(setting.help(), form);
    if (setting.absence() == Setting.Absence.LITERAL) {
      schema.put("default", setting.fallback());
    }
    return schema;
  }

  private static Map<String, Object> number(String type, Interval range) {
    Map<String, Object> schema = object("type", type);
    if (Double.isFinite(range.lower())) {
      schema.put(range.includesLower() ? "minimum" : "exclusiveMinimum", range.lower());
    }
    if (Double.isFinite(range.upper())) {
      schema.put(range.includesUpper() ? "maximum" : "exclusiveMaximum", range.upper());
    }
    return schema;
  }

  /** Editors complete from the list; the pattern admits any letter case, as the engine does. */
  private static Map<String, Object> words(List<String> words) {
    StringBuilder pattern = new StringBuilder();
    for (String word : words) {
      pattern.append(pattern.isEmpty() ? "" : "|");
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        pattern.append(
            Character.isLetter(c)
                ? "[" + Character.toLowerCase(c) + Character.toUpperCase(c) + "]"
                : ("\\^$.|?*+()[]{}".indexOf(c) < 0 ? "" : "\\") + c);
      }
    }
    return anyOf(
        List.of(object("enum", words), object("type", "string", "pattern", "^(" + pattern + ")$")));
  }

  private static Map<String, Object> map(Map<String, Object> keys, List<String> required) {
    return object(
        "type", "object", "properties", keys, "required", required, "additionalProperties", false);
  }

  private static Map<String, Object> optionalMap(Map<String, Object> keys) {
    Map<String, Object> schema = map(keys, List.of());
    schema.put("type", List.of("object", "null"));
    return schema;
  }

  private static Map<String, Object> named(Map<String, Object> value) {
    return object("type", "object", "additionalProperties", value);
  }

  private static Map<String, Object> list(Map<String, Object> item) {
    return object("type", "array", "minItems", 1, "items", item);
  }

  private static Map<String, Object> oneOrMore(Map<String, Object> item) {
    return anyOf(List.of(item, list(item)));
  }

  private static Map<String, Object> anyOf(List<?> forms) {
    return forms.isEmpty() ? object("not", Map.of()) : object("anyOf", forms);
  }

  private static Map<String, Object> reference(String definition) {
    return object("$ref", "#/definitions/" + definition);
  }

  private static Map<String, Object> described(String help, Map<String, Object> form) {
    Map<String, Object> schema = object("description", help);
    schema.putAll(form);
    return schema;
  }
}
