package org.borrowkit.engine.internal.plugins;

import org.borrowkit.api.Factory;
import org.borrowkit.engine.PluginInfo;

/** A loaded factory with what it declared. */
public record Provider<F extends Factory>(F factory, PluginInfo info) {}
