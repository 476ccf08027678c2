package org.borrowkit.engine.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.borrowkit.api.DecisionRule;
import org.borrowkit.api.Evidence;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.borrowkit.engine.internal.bind.Planted;
import org.borrowkit.engine.internal.pipeline.Engine;
import org.borrowkit.engine.internal.pipeline.EngineOptions;
import org.borrowkit.engine.internal.pipeline.Events;
import org.borrowkit.engine.internal.pipeline.MethodRun;
import org.borrowkit.engine.internal.pipeline.Scheduler;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.pipeline.StageOutput;
import org.borrowkit.engine.internal.stages.VerifyStage;
import org.borrowkit.engine.internal.study.StudyDocument;
import org.junit.jupiter.api.Test;

/** Verification must notice when the exact results are wrong. */
class PlantedErrorTest {
  private static final Study STUDY =
      Study.builder()
          .outcome(Map.of("type", "normal", "sd", 1))
          .trial(20, 20)
          .method("FD", Map.of("rule", "frequentist"))
          .build();

  /**
   * Returns a z-test whose boundary is found from one critical value, and which decides by another.
   */
  private static DecisionRule rule(double criticalOfBoundary) {
    return new DecisionRule() {
      @Override
      public boolean rejects(Evidence evidence) {
        return evidence.zStatistic() >= 1.96;
      }

      @Override
      public double slack(Evidence evidence) {
        return evidence.zStatistic() - criticalOfBoundary;
      }

      @Override
      public boolean isMonotone() {
        return true;
      }
    };
  }

  private static Results verify(DecisionRule rule) {
    Stage plant =
        new Stage() {
          @Override
          public String name() {
            return "plant";
          }

          @Override
          public void evaluate(MethodRun run, StageOutput output) {
            run.replaceMethod(Planted.withRule(run.method(), rule));
          }
        };
    try (Engine engine = Engine.start(new EngineOptions(List.of(), List.of(), 1, null));
        Scheduler scheduler = new Scheduler(1, null)) {
      return engine
          .pipeline()
          .with(stage -> false, plant, new VerifyStage(50_000, 1))
          .run(
              engine.check(StudyDocument.of(STUDY)),
              scheduler,
              new Events(List.of()),
              new Cancellation());
    }
  }

  @Test
  void aBoundaryThatIsOffByATwentiethOfAStandardErrorIsCaught() {
    Results results = verify(rule(2.01));
    assertThat(results.failures())
        .isNotEmpty()
        .allMatch(failure -> failure.cause().contains("but simulation gives"));
    assertThat(results.table("verify").where("agrees", 0).rows()).isNotEmpty();
  }

  @Test
  void theRightBoundaryPasses() {
    assertThat(verify(rule(1.96)).failures()).isEmpty();
  }
}
