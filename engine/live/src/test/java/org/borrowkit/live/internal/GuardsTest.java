package org.borrowkit.live.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.borrowkit.engine.Borrowkit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each guard, against the test's own server and files. */
class GuardsTest {
  private static final String ROWS = "[{n: 10, mean: 0}]";
  private static final String FINAL = "\"isFinal\":true";

  @TempDir static Path root;
  private static Served served;
  private static Socket unfinished;

  @BeforeAll
  static void start() throws IOException {
    Path folder = Files.createDirectories(root.resolve("study/data")).getParent();
    for (String name : List.of("named.csv", "other.csv", "study/data/inside.csv")) {
      Files.writeString(root.resolve(name), "n,mean\n10,0\n");
    }
    served =
        new Served(
            Files.writeString(
                folder.resolve("study.yaml"),
                Served.STUDY.replace(ROWS, "../named.csv") + "sweep: {trial.control: [1, 2]}\n"));
    unfinished = served.connect();
    unfinished.getOutputStream().write("POST / HTTP/1.1\r\nHost:".getBytes(StandardCharsets.UTF_8));
  }

  @AfterAll
  static void aRequestThatNeverEndsIsDropped() throws IOException {
    try (Socket socket = unfinished) {
      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    } finally {
      served.close();
    }
  }

  private static int status(String path, String... headers) throws IOException {
    return served.send("GET " + path, "", headers).status();
  }

  @Test
  void listensOnLoopbackOnly() {
    assertThat(served.server.socket().getAddress().isLoopbackAddress()).isTrue();
  }

  @Test
  void everyRouteNeedsTheToken() throws IOException {
    String host = "Host: " + served.host();
    assertThat(served.path("")).matches("/[0-9a-f]{32}/");
    assertThat(status(served.path(""), host)).isEqualTo(200);
    for (String prefix :
        List.of("/", "/" + "0".repeat(32) + "/", served.path("").substring(0, 32) + "/")) {
      for (String request :
          List.of("GET #", "GET #start", "GET #page.js", "POST #compute", "POST #save")) {
        assertThat(served.send(request.replace("#", prefix), "text=x", host).status())
            .isEqualTo(403);
      }
    }
    assertThat(status(served.path("../study.yaml"), host)).isEqualTo(404);
    assertThat(status(served.path("save?text=x"), host)).isEqualTo(404);
  }

  @Test
  void refusesOtherHostsAndOrigins() throws IOException {
    String path = served.path("start");
    String host = "Host: " + served.host();
    assertThat(status(path, host.replace("127.0.0.1", "localhost"))).isEqualTo(200);
    assertThat(status(path, host, "Origin: http://" + served.host())).isEqualTo(200);
    assertThat(status(path)).isEqualTo(403);
    assertThat(status(path, host.replace("127.0.0.1", "other.invalid"))).isEqualTo(403);
    assertThat(status(path, host, "Host: other.invalid")).isEqualTo(403);
    for (String origin : List.of("null", "http://other.invalid", "http://127.0.0.1:1")) {
      assertThat(status(path, host, "Origin: " + origin)).isEqualTo(403);
    }
  }

  @Test
  void readsTheFolderAndTheFilesNamedAtTheStartOnly() throws IOException {
    Files.createSymbolicLink(root.resolve("study/link.csv"), root.resolve("other.csv"));
    for (String name : List.of("../named.csv", "data/inside.csv")) {
      assertThat(served.outcome(Served.STUDY.replace(ROWS, name))).contains(FINAL);
    }
    for (String name :
        List.of(
            "../other.csv",
            "..\\other.csv",
            "data/../../other.csv",
            "../missing.csv",
            "link.csv",
            root.resolve("other.csv").toString())) {
      String study = Served.STUDY.replace(ROWS, name);
      assertThat(served.outcome(study)).as(name).contains("reads only the study's folder");
      assertThat(served.post("results", "text", study).body()).contains("reads only");
    }
    assertThat(
            served.outcome(Served.STUDY.replace("power, zeta: 0.5", "mixture, file: ../other.csv")))
        .contains("reads only");
  }

  @Test
  void withoutAStudyItReadsNoFileAndHasAnotherToken() throws IOException {
    try (Served bare = new Served(Borrowkit.builder(), Optional.empty(), Duration.ofMinutes(5))) {
      assertThat(bare.path("")).isNotEqualTo(served.path(""));
      assertThat(bare.outcome(Served.STUDY.replace(ROWS, root.resolve("other.csv").toString())))
          .contains("no study file is open");
      assertThat(bare.post("save", "text", Served.STUDY).status()).isEqualTo(409);
    }
  }

  @Test
  void aStudyCannotNameAPluginToLoad() throws IOException {
    assertThat(served.outcome(Served.STUDY + "plugins: [other.jar]\n")).contains("unknown key");
  }

  @Test
  void limitsTheSizeOfRequestsAndStudies() throws IOException {
    assertThat(
            served
                .send(
                    "POST " + served.path("compute"),
                    "x".repeat(Guard.MOST_BYTES + 1),
                    "Host: " + served.host())
                .status())
        .isEqualTo(413);
    assertThat(served.outcome(Served.STUDY + "#".repeat(1 << 20))).contains("limit of 1 MB");
    assertThat(served.outcome("a: " + "[".repeat(5000))).contains("\"problems\"");
    assertThat(served.post("compute", "text", Served.STUDY, "edits", "{\"edits\": [7]}").body())
        .contains("cannot be made", FINAL);
  }

  @Test
  void letsNoScriptRunButItsOwn() throws IOException {
    assertThat(served.send("GET " + served.path(""), "", "Host: " + served.host()).head())
        .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff");
  }
}
