package org.borrowkit.benchmarks;

import org.borrowkit.engine.Results;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** 150 against 300 patients, and ten times as many: four methods in 60 scenarios. */
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class TimeToEvent extends WholeRun {
  @Param({"1", "10"})
  public int factor;

  @Benchmark
  public Results atATime() {
    return run(Workloads.survival(factor, false));
  }

  @Benchmark
  public Results atAnEvent() {
    return run(Workloads.survival(factor, true));
  }
}
