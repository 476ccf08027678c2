package org.borrowkit.engine.internal.bind;

import java.util.Optional;
import org.borrowkit.engine.internal.method.Method;
import org.borrowkit.engine.internal.scheduling.Scheduler;

/**
 * A method of a study, before calibration.
 *
 * @param creation the method, or what its plugins threw when they were created
 */
public record PlannedMethod(
    String name, Scheduler.Outcome<Method> creation, Optional<Calibration> calibration) {}
