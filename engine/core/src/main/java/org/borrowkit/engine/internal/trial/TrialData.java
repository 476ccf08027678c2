package org.borrowkit.engine.internal.trial;

import org.borrowkit.api.ArmData;

/** The results of a finished trial. */
public record TrialData(ArmData control, ArmData treatment) {}
