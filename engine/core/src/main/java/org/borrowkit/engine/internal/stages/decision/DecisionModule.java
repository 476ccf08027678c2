package org.borrowkit.engine.internal.stages.decision;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.borrowkit.engine.internal.pipeline.Stage;
import org.borrowkit.engine.internal.stages.decision.analysis.AnalysisStage;
import org.borrowkit.engine.internal.stages.decision.average.AssuranceStage;
import org.borrowkit.engine.internal.stages.decision.average.AverageStage;
import org.borrowkit.engine.internal.stages.decision.estimation.EstimationStage;
import org.borrowkit.engine.internal.stages.decision.sizing.SampleSizeStage;

/** Adds this package's stages to the pipeline, in the order in which they run. */
public final class DecisionModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<Stage> stages = Multibinder.newSetBinder(binder(), Stage.class);
    stages.addBinding().to(AverageStage.class);
    stages.addBinding().to(AssuranceStage.class);
    stages.addBinding().to(EstimationStage.class);
    stages.addBinding().to(SampleSizeStage.class);
    stages.addBinding().to(AnalysisStage.class);
  }
}
