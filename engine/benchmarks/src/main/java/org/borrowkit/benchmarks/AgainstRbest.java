package org.borrowkit.benchmarks;

import java.util.List;
import org.borrowkit.engine.Results;
import org.openjdk.jmh.annotations.Benchmark;

/** The four workloads that {@code rbest.R} times too. */
public class AgainstRbest extends WholeRun {
  @Benchmark
  public Results normal() {
    return run(Workloads.normal(20, 200));
  }

  @Benchmark
  public Results binomial200() {
    return run(Workloads.binomial(200, List.of(0.12)));
  }

  @Benchmark
  public Results binomial2000() {
    return run(Workloads.binomial(2000, List.of(0.0)));
  }

  @Benchmark
  public Results map() {
    return run(Workloads.map(8));
  }
}
