package org.borrowkit.benchmarks;

import java.util.concurrent.TimeUnit;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Runs studies on one thread. The engine keeps nothing from one run to the next. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class WholeRun {
  private final Borrowkit engine = Borrowkit.builder().threads(1).build();

  final Results run(Study study) {
    Results results = engine.run(study);
    if (!results.failures().isEmpty()) {
      throw new IllegalStateException("a failed run must not be timed: " + results.failures());
    }
    return results;
  }

  @TearDown
  public void close() {
    engine.close();
  }
}
