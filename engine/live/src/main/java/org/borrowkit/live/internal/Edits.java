package org.borrowkit.live.internal;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.formats.StudyFile;
import org.borrowkit.live.internal.yaml.StudyText;

/** Applies what the page's controls ask for. */
final class Edits {
  private Edits() {}

  /**
   * Returns the changed study.
   *
   * @param json a map whose {@code edits} each have an {@code action}, a {@code path} and a {@code
   *     value}
   * @throws Refusal if one cannot be made
   */
  static StudyText apply(StudyText study, String json) {
    StudyText changed = study;
    try {
      // JSON is YAML, and the reader of studies limits its size and depth.
      Object edits =
          StudyFile.read("", json, name -> InputStream.nullInputStream()).toMap().get("edits");
      for (Object edit : edits instanceof List<?> list ? list : List.of()) {
        changed = apply(changed, (Map<?, ?>) edit);
      }
    } catch (InvalidStudyException | IllegalArgumentException | ClassCastException impossible) {
      throw new Refusal(
          Refusal.BAD_REQUEST, "That change cannot be made from a control; make it in the YAML.");
    }
    return changed;
  }

  private static StudyText apply(StudyText study, Map<?, ?> edit) {
    List<String> path =
        edit.get("path") instanceof List<?> steps
            ? steps.stream().map(String::valueOf).toList()
            : List.of();
    Object value = Objects.requireNonNullElse(edit.get("value"), "");
    return switch (String.valueOf(edit.get("action"))) {
      case "set" -> study.set(path, value);
      case "expand" -> study.expand(path, value.toString());
      case "remove" -> study.remove(path);
      case "copy" -> study.copy(path, value.toString());
      case "rename" -> study.rename(path, value.toString());
      default -> throw new IllegalArgumentException("no such action");
    };
  }
}
