package org.borrowkit.engine.internal.pipeline;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import java.util.stream.Stream;
import org.borrowkit.api.event.Listener;
import org.borrowkit.engine.internal.plugins.PluginCatalog;
import org.borrowkit.engine.internal.stages.CurveStage;
import org.borrowkit.engine.internal.stages.DesignStage;
import org.borrowkit.engine.internal.stages.MeasureStage;
import org.borrowkit.engine.internal.stages.PriorStage;
import org.borrowkit.engine.internal.stages.SummaryStage;
import org.borrowkit.engine.internal.stages.ThresholdStage;
import org.borrowkit.engine.internal.stages.calibration.CalibrationModule;
import org.borrowkit.engine.internal.stages.decision.DecisionModule;
import org.borrowkit.engine.internal.stages.export.ExportModule;
import org.borrowkit.engine.internal.stages.figures.FigureModule;

/** Wires the engine. A new stage needs one line here, in the order in which it should run. */
final class EngineModule extends AbstractModule {
  private final EngineOptions options;
  private final PluginCatalog catalog;

  EngineModule(EngineOptions options, PluginCatalog catalog) {
    this.options = options;
    this.catalog = catalog;
  }

  @Override
  protected void configure() {
    bind(EngineOptions.class).toInstance(options);
    bind(PluginCatalog.class).toInstance(catalog);
    bind(Scheduler.class).toInstance(new Scheduler(options.threads(), options.timeout()));

    Multibinder<Stage> stages = Multibinder.newSetBinder(binder(), Stage.class);
    stages.addBinding().to(DesignStage.class);
    install(new CalibrationModule());
    stages.addBinding().to(ThresholdStage.class);
    stages.addBinding().to(CurveStage.class);
    stages.addBinding().to(SummaryStage.class);
    stages.addBinding().to(PriorStage.class);
    install(new ExportModule());
    install(new FigureModule());
    install(new DecisionModule());
    stages.addBinding().to(MeasureStage.class);

    Multibinder<Listener> listeners =
        Multibinder.newSetBinder(binder(), Listener.class).permitDuplicates();
    // Through providers, since Guice would reflect on an instance's class to inject its members.
    Stream.concat(options.listeners().stream(), catalog.listeners().stream())
        .forEach(listener -> listeners.addBinding().toProvider(() -> listener));
  }
}
