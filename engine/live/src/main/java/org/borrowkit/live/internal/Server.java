package org.borrowkit.live.internal;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.borrowkit.engine.Borrowkit;

/** Listens on the loopback address. */
public final class Server implements AutoCloseable {
  private static final String SECONDS_TO_SEND_A_REQUEST = "10";

  private final Runner runner;
  private final HttpServer http;
  private final Guard guard;
  private final Routes routes;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts a server on which a study may compute for a limited time. */
  public Server(
      Borrowkit.Builder engine,
      Optional<Path> study,
      Map<String, String> templates,
      int port,
      Duration limit)
      throws IOException {
    // The JDK's server has no other way to set these. Without the first, each line waits 40 ms.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", SECONDS_TO_SEND_A_REQUEST);
    runner = new Runner(engine, limit);
    try {
      OpenedStudy opened = new OpenedStudy(study, runner.engine());
      http = listen(port);
      guard = new Guard(http.getAddress().getPort());
      routes = new Routes(guard, runner, opened, templates);
      http.createContext("/", routes);
    } catch (IOException | RuntimeException failure) {
      runner.close();
      throw failure;
    }
    http.setExecutor(threads);
    http.start();
  }

  private static HttpServer listen(int port) throws IOException {
    try {
      return HttpServer.create(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (BindException taken) {
      throw new IOException(
          "cannot listen on port "
              + port
              + " ("
              + taken.getMessage()
              + "); port 0 picks a free one",
          taken);
    }
  }

  public void warmUp() {
    threads.execute(routes::warmUp);
  }

  public URI address() {
    return guard.address();
  }

  InetSocketAddress socket() {
    return http.getAddress();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
    runner.close();
  }
}
