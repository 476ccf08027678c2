package org.borrowkit.engine.internal.stages.export;

import com.google.inject.AbstractModule;

/** Adds this package's stages to the pipeline, in the order in which they run. */
public final class ExportModule extends AbstractModule {
  @Override
  protected void configure() {}
}
