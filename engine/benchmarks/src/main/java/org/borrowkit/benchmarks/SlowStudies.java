package org.borrowkit.benchmarks;

import java.nio.file.Path;
import org.borrowkit.engine.Results;
import org.borrowkit.formats.StudyFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The studies that users wait for. Their files are found from the root of a clone. */
public class SlowStudies extends WholeRun {
  @Param({
    "noninferiority-calibrated-size",
    "noninferiority-size",
    "rates-calibrated-size",
    "superiority-calibrated-size",
    "adaptive-treatment-prior"
  })
  public String study = "";

  @Benchmark
  public Results whole() {
    return run(StudyFile.read(Path.of("engine", "benchmarks", "studies", study + ".yaml")));
  }
}
