package org.borrowkit.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.borrowkit.engine.Cancellation;

/**
 * What every command gets from the process that it runs in.
 *
 * @param installedPlugins the plugin paths that apply without any flag
 */
record Invocation(Console console, List<Path> installedPlugins, Cancellation cancellation) {}
