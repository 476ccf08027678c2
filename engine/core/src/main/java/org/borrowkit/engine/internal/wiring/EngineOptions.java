package org.borrowkit.engine.internal.wiring;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.borrowkit.api.Factory;
import org.borrowkit.api.event.Listener;
import org.jspecify.annotations.Nullable;

/**
 * How an engine is set up.
 *
 * @param timeout how long one method may compute in all; null for no limit
 * @param keepsPriors whether runs share their fitted priors
 */
public record EngineOptions(
    List<Path> pluginPaths,
    List<Factory> providers,
    List<Listener> listeners,
    int threads,
    @Nullable Duration timeout,
    boolean keepsPriors) {}
