package org.borrowkit.live;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.live.internal.Server;

/**
 * Serves the page of {@code borrowkit serve} to one user on this machine, until it is closed.
 *
 * @since 1.1
 */
public final class LivePage implements AutoCloseable {
  private static final Duration LONGEST_RUN = Duration.ofMinutes(2);

  private final Server server;

  private LivePage(Server server) {
    this.server = server;
  }

  /**
   * Starts serving.
   *
   * @param engine the plugins and threads to compute with
   * @param study the study file to open, if any
   * @param templates the text of each study to start from, by name and in the order to offer them
   * @param port the port on 127.0.0.1; 0 picks a free one
   * @throws IOException if the port is taken
   * @throws org.borrowkit.engine.InvalidStudyException if the study file cannot be read
   */
  public static LivePage start(
      Borrowkit.Builder engine, Optional<Path> study, Map<String, String> templates, int port)
      throws IOException {
    Server server = new Server(engine, study, templates, port, LONGEST_RUN);
    server.warmUp();
    return new LivePage(server);
  }

  /** Returns the address to open. It holds a secret, without which the server answers nothing. */
  public URI address() {
    return server.address();
  }

  @Override
  public void close() {
    server.close();
  }
}
