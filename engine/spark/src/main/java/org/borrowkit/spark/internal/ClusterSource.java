package org.borrowkit.spark.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.internal.shared.SweepWork;
import org.borrowkit.formats.internal.sweep.PointCodec;
import org.borrowkit.formats.internal.sweep.SweepRun;

/** Has Spark compute the designs in batches, so that the driver holds one batch at a time. */
record ClusterSource(JavaSparkContext spark, Broadcast<Shipment> shipment, int designs)
    implements SweepRun.Source {
  private static final int TASKS_PER_CORE = 4;
  private static final int DESIGNS_PER_TASK = 16;

  @Override
  public void supply(int first, Consumer<byte[]> records) {
    Broadcast<Shipment> shipped = shipment;
    for (int next = first; next < designs; ) {
      // Asked anew each time, since executors join while the sweep runs.
      int tasks = TASKS_PER_CORE * spark.defaultParallelism();
      List<Integer> batch =
          IntStream.range(next, Math.min(designs, next + tasks * DESIGNS_PER_TASK))
              .boxed()
              .collect(Collectors.toCollection(ArrayList::new));
      spark
          .parallelize(batch, Math.min(tasks, batch.size()))
          .map(design -> compute(shipped.value(), design))
          .collect()
          .forEach(records);
      next += batch.size();
    }
  }

  private static byte[] compute(Shipment shipment, int design) {
    SweepWork plan = shipment.unpack(Path.of(SparkFiles.getRootDirectory()));
    return PointCodec.encode(plan.compute(design, new Cancellation()));
  }
}
