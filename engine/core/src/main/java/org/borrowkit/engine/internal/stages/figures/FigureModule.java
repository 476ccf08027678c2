package org.borrowkit.engine.internal.stages.figures;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.borrowkit.engine.internal.pipeline.Stage;

/** Adds this package's stages to the pipeline, in the order in which they run. */
public final class FigureModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<Stage> stages = Multibinder.newSetBinder(binder(), Stage.class);
    stages.addBinding().to(PowerCurveStage.class);
    stages.addBinding().to(PriorDensityStage.class);
    stages.addBinding().to(ObservedBoundaryStage.class);
  }
}
