package org.borrowkit.engine.internal.stages.calibration;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.borrowkit.engine.internal.pipeline.Stage;

/** Adds this package's stages to the pipeline, in the order in which they run. */
public final class CalibrationModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), Stage.class).addBinding().to(CalibrationStage.class);
  }
}
