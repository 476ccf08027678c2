package org.borrowkit.benchmarks;

import java.util.List;
import org.borrowkit.engine.Results;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** How the time grows with the patients, the grid points and the external studies. */
public class Scaling extends WholeRun {
  @Param({"1", "10"})
  public int factor;

  @Benchmark
  public Results normalPatients() {
    return run(Workloads.normal(200 * factor, 200));
  }

  @Benchmark
  public Results binomialPatients() {
    return run(Workloads.binomial(2000 * factor, List.of(0.12)));
  }

  @Benchmark
  public Results gridPoints() {
    return run(Workloads.normal(20, 200 * factor));
  }

  @Benchmark
  public Results studies() {
    return run(Workloads.map(10 * factor));
  }
}
