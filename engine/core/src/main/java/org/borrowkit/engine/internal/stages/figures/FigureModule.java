package org.borrowkit.engine.internal.stages.figures;

import com.google.inject.AbstractModule;

/** Adds this package's stages to the pipeline, in the order in which they run. */
public final class FigureModule extends AbstractModule {
  @Override
  protected void configure() {}
}
