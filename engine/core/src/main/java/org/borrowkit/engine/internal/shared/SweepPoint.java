package org.borrowkit.engine.internal.shared;

import java.util.List;
import java.util.Map;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Sweep;

/** The results of one design of a sweep. */
public record SweepPoint(
    Map<String, Object> values,
    List<Table> tables,
    List<Event.Warning> warnings,
    List<Event.MethodFailed> failures)
    implements Sweep.Point {}
