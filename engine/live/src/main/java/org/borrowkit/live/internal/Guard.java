package org.borrowkit.live.internal;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lets in the page that was opened from the printed address, and nothing else. */
final class Guard {
  /** Room for a study and a table of the greatest sizes, once they are encoded. */
  static final int MOST_BYTES = 12 << 20;

  private static final int TOKEN_BYTES = 16;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int port;

  /** The token leads every path. A cookie would also go to the machine's other ports. */
  private final String prefix;

  Guard(int port) {
    byte[] token = new byte[TOKEN_BYTES];
    RANDOM.nextBytes(token);
    this.port = port;
    this.prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + port + prefix);
  }

  /** Returns what follows the token in the path of a request that may pass. */
  String admit(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    // Another site can point its own name at this machine.
    List<String> host = headers.getOrDefault("Host", List.of());
    if (!host.equals(List.of("127.0.0.1:" + port)) && !host.equals(List.of("localhost:" + port))) {
      throw new Refusal(Refusal.FORBIDDEN, "This server answers to 127.0.0.1 and localhost only.");
    }
    List<String> origin = headers.get("Origin");
    if (origin != null && !origin.equals(List.of("http://" + host.get(0)))) {
      throw new Refusal(Refusal.FORBIDDEN, "This server answers its own page only.");
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    String given = path.substring(0, Math.min(path.length(), prefix.length()));
    if (!MessageDigest.isEqual(
        given.getBytes(StandardCharsets.UTF_8), prefix.getBytes(StandardCharsets.UTF_8))) {
      throw new Refusal(Refusal.FORBIDDEN, "Open the whole address that borrowkit serve printed.");
    }
    return path.substring(prefix.length());
  }

  /** Reads the fields of a form. */
  static Form form(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw new Refusal(
          Refusal.TOO_LARGE, "The request is past the limit of " + (MOST_BYTES >> 20) + " MB.");
    }
    Map<String, String> fields = new HashMap<>();
    for (String field : new String(body, StandardCharsets.UTF_8).split("&", 10)) {
      String[] parts = field.split("=", 2);
      fields.put(
          parts[0], parts.length > 1 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
    }
    return name -> fields.getOrDefault(name, "");
  }

  /** The fields of a request; one that is missing is empty. */
  interface Form {
    String get(String name);
  }
}
