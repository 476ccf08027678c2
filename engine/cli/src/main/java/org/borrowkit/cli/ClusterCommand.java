package org.borrowkit.cli;

import org.borrowkit.cli.internal.Main;
import org.borrowkit.formats.Cluster;

/**
 * The command {@code run} for sweeps, with the designs computed on a cluster.
 *
 * @since 1.1
 */
public final class ClusterCommand {
  private ClusterCommand() {}

  /**
   * Runs the command on this process's streams. Call it once, from a {@code main} method.
   *
   * @param program the program's name, for the help
   * @return the exit status
   */
  public static int execute(String program, Cluster cluster, String... arguments) {
    return Main.onCluster(program, cluster, arguments);
  }
}
