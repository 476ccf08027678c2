package org.borrowkit.live.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.borrowkit.formats.StudyFile;
import org.junit.jupiter.api.Test;

class StudyTextTest {
  private static final String STUDY =
      """
      # A heading 🙂
      trial:
        control: 20   # per arm
        treatment: 40

      external:   # earlier trials
      - {study: A, n: 60}
      - study: B
        n: 45

      methods:
        One:   # the first
          prior: &outer   # used twice
            type: robust
            of: &inner {type: power, zeta: &zeta 0.5}
        Two: {prior: *inner, rule: plain}
        Three: &three {prior: *outer, level: *zeta}
        Four:
          <<: *three
        Five:
      evaluate: {effects: [1, 2], note: "a, b"}
      """;

  private static List<String> path(String dotted) {
    return List.of(dotted.split("\\.", -1));
  }

  private static String set(String dotted, Object value) {
    return new StudyText(STUDY).set(path(dotted), value).text();
  }

  /** As the engine reads it, which shares no code with the editing. */
  private static Map<String, Object> read(String text) {
    return StudyFile.read("study", text, name -> InputStream.nullInputStream()).toMap();
  }

  @Test
  void changesTheValueAndNothingElse() {
    assertThat(set("trial.control", "35")).isEqualTo(STUDY.replace("control: 20", "control: 35"));
    assertThat(set("external.1.n", "7")).isEqualTo(STUDY.replace("n: 45", "n: 7"));
    assertThat(set("evaluate.effects.2", "-3")).isEqualTo(STUDY.replace("[1, 2]", "[1, 2, -3]"));
    assertThat(set("trial.alpha", "0.05"))
        .isEqualTo(STUDY.replace("treatment: 40\n", "treatment: 40\n  alpha: 0.05\n"));
    assertThat(set("methods.Five.rule", "x")).isEqualTo(STUDY.replace("Five:", "Five: {rule: x}"));
  }

  @Test
  void changesWhatIsSharedAtItsAnchor() {
    String expected = STUDY.replace("&zeta 0.5", "&zeta 0.7");
    assertThat(set("methods.Two.prior.zeta", "0.7")).isEqualTo(expected);
    assertThat(set("methods.Three.level", "0.7")).isEqualTo(expected);
    assertThat(set("methods.Four.prior.of.zeta", "0.7")).isEqualTo(expected);
  }

  @Test
  void overridesAMergedKeyInPlace() {
    assertThat(set("methods.Four.level", "1"))
        .isEqualTo(STUDY.replace("<<: *three\n", "<<: *three\n    level: 1\n"));
  }

  @Test
  void keepsTheCommentAndAnchorOfAReplacedValue() {
    assertThat(set("external", List.of(Map.of("n", "5"))))
        .contains("external:   # earlier trials\n  - {n: 5}\n\nmethods");
    assertThat(set("methods.One.prior", "pooled"))
        .contains("prior: &outer   # used twice\n      pooled\n", "prior: *outer");
    assertThat(set("trial.control", List.of(Map.of("n", "5"))))
        .contains("# per arm\n    - {n: 5}\n");
  }

  @Test
  void givesTheAnchorsOfARemovedMethodToTheirNextUsers() {
    assertThat(new StudyText(STUDY).remove(path("methods.One")).text())
        .contains(
            "Two: {prior: &inner {type: power, zeta: &zeta 0.5}",
            "{prior: &outer {type: robust, of: *inner}, level: *zeta}")
        .doesNotContain("One");
  }

  @Test
  void aCopySharesNothingAndAPluginGrowsIntoAMap() {
    StudyText study =
        new StudyText(STUDY)
            .copy(path("methods.Two"), "Two: again")
            .set(path("methods.Two: again.prior.zeta"), "1")
            .expand(path("methods.Two.rule"), "plain");
    assertThat(study.text())
        .contains(
            "&zeta 0.5",
            "\"Two: again\": {prior: {type: power, zeta: 1}, rule: plain}",
            "{prior: *inner, rule: {type: plain}}");
    assertThatIllegalArgumentException().isThrownBy(() -> study.rename(path("methods.Two"), "One"));
  }

  @Test
  void anyTextStaysOneValue() {
    for (String text :
        List.of(
            "", "null", "a: b", "x # y", "*a", "- a", "-", "{", "a,b", "'\"\\", "a\nb", " a",
            "é🙂")) {
      for (String key : List.of("trial", "evaluate")) {
        assertThat(((Map<?, ?>) read(set(key + ".x", text)).get(key)).get("x")).isEqualTo(text);
      }
    }
  }

  @Test
  void removingAnyValueLeavesTheMeaningOfTheOtherMethods() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      StudyText study = new StudyText(STUDY);
      Map<Object, Object> expected = new LinkedHashMap<>((Map<?, ?>) read(STUDY).get("methods"));
      while (expected.size() > 1) {
        String name =
            List.copyOf(expected.keySet()).get(random.nextInt(expected.size())).toString();
        String other =
            List.of(
                    "external.0",
                    "external.0.study",
                    "evaluate.effects.0",
                    "evaluate.note",
                    "trial.control",
                    "trial.treatment")
                .get(random.nextInt(6));
        study = study.remove(List.of("methods", name)).remove(path(other));
        expected.remove(name);
        assertThat(read(study.text()).get("methods")).as(study.text()).isEqualTo(expected);
        assertThat(study.text()).startsWith("# A heading").contains("# earlier trials");
      }
    }
  }
}
