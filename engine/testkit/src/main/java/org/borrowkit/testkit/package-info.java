/**
 * Contract tests for plugins, on JUnit 5. Extend {@link org.borrowkit.testkit.PriorContract},
 * {@link org.borrowkit.testkit.RuleContract} or {@link org.borrowkit.testkit.OutcomeContract}, and
 * return your factory. The checks run it through the real engine.
 */
@NullMarked
package org.borrowkit.testkit;

import org.jspecify.annotations.NullMarked;
