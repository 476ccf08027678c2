package org.borrowkit.formats;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Other machines that compute the designs of a sweep for {@link SweepFolder}.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Cluster {
  /** A sweep with its data and plugin jars, for any machine that has this release of Borrowkit. */
  interface Job extends Serializable {
    /** Returns the number of designs. */
    int designs();

    /**
     * Computes one design, from any thread. A method that fails is part of the result.
     *
     * @param design from 0 to one less than {@link #designs()}
     * @param scratch a folder on this machine, into which the plugin jars are unpacked
     * @throws RuntimeException if the machine failed, as by running out of memory; try again
     */
    byte[] compute(int design, Path scratch);
  }

  /**
   * Has the designs from {@code first} on computed, and hands over their bytes in order, on the
   * calling thread. If it throws, the designs handed over so far are kept for resuming.
   */
  void compute(Job job, int first, Consumer<byte[]> results);

  /**
   * Is called by a command before it reads the study.
   *
   * @throws IOException if the cluster is set up in a way that would lose the results
   */
  default void checkSetup() throws IOException {}
}
