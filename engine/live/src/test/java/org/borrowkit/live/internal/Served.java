package org.borrowkit.live.internal;

import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borrowkit.engine.Borrowkit;

/** A server of a test's own, and requests to it that can break any rule. */
final class Served implements AutoCloseable {
  static final String STUDY =
      """
      outcome: {type: normal, sd: 1}
      trial:
        control: 20   # per arm
        treatment: 20
      external: [{n: 10, mean: 0}]
      methods:
        FD: {rule: frequentist}
        Half: {prior: {type: power, zeta: 0.5}}
      evaluate: {control: [-1, 0, 1], effects: [0.5]}
      """;

  record Answer(int status, String head, String body) {}

  final Server server;

  Served(Borrowkit.Builder engine, Optional<Path> study, Duration limit) throws IOException {
    // Shorter than usual, for the test of a request that never ends.
    System.setProperty("sun.net.httpserver.maxReqTime", "3");
    server = new Server(engine, study, Map.of("normal", STUDY), 0, limit);
  }

  Served(Path study) throws IOException {
    this(Borrowkit.builder(), Optional.of(study), Duration.ofMinutes(5));
  }

  String host() {
    return server.address().getAuthority();
  }

  String path(String route) {
    return server.address().getPath() + route;
  }

  Socket connect() throws IOException {
    Socket socket = new Socket(server.socket().getAddress(), server.socket().getPort());
    socket.setSoTimeout(60_000);
    return socket;
  }

  /** HTTP 1.0 gets a plain body that ends with the connection. */
  Answer send(String request, String body, String... headers) throws IOException {
    try (Socket socket = connect()) {
      String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.0\r\n"
                      + head
                      + "Content-Length: "
                      + body.length()
                      + "\r\n\r\n"
                      + body)
                  .getBytes(StandardCharsets.UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  Answer post(String route, String... namesAndValues) throws IOException {
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.add(
          namesAndValues[i]
              + "="
              + URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
    }
    return send("POST " + path(route), String.join("&", fields), "Host: " + host());
  }

  /** Returns the last line of the answer to a study. */
  String outcome(String text) throws IOException {
    return post("compute", "text", text)
        .body()
        .lines()
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  @Override
  public void close() {
    server.close();
  }
}
