package org.borrowkit.spark.internal;

import org.borrowkit.cli.ClusterCommand;

/** The program that {@code spark-submit} starts. */
public final class SparkSweep {
  private SparkSweep() {}

  public static void main(String[] arguments) {
    SparkCluster.configureGuice();
    int status = ClusterCommand.execute("borrowkit-spark.jar", new SparkCluster(), arguments);
    // A cluster manager takes even exit(0) for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }
}
