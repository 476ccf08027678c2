package org.borrowkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.borrowkit.engine.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  @TempDir Path folder;

  @Test
  void servesTheVeryFilesThatRunWrites() throws Exception {
    String text = InitCommand.template("binomial");
    Path study = Files.writeString(folder.resolve("study.yaml"), text);
    Path results = folder.resolve("results");
    Call.of("run", study, "--out", results).succeeded();

    StringWriter out = new StringWriter();
    Cancellation stop = new Cancellation();
    Console console = new Console(new PrintWriter(out), new PrintWriter(new StringWriter()), false);
    FutureTask<Integer> serving =
        new FutureTask<>(
            () ->
                Commands.execute(
                    new Invocation(console, List.of(), stop),
                    "serve",
                    study.toString(),
                    "--port",
                    "0",
                    "--no-open"));
    new Thread(serving).start();
    try {
      while (!out.toString().contains("\n") && !serving.isDone()) {
        Thread.sleep(10);
      }
      URI address = URI.create(out.toString().strip());
      assertThat(Call.of("serve", "--no-open", "--port", address.getPort()).err())
          .contains("cannot listen on port");
      HttpURLConnection request =
          (HttpURLConnection) address.resolve("results").toURL().openConnection(Proxy.NO_PROXY);
      request.setDoOutput(true);
      request
          .getOutputStream()
          .write(
              ("text=" + URLEncoder.encode(text, StandardCharsets.UTF_8))
                  .getBytes(StandardCharsets.UTF_8));
      List<String> names = new ArrayList<>();
      try (ZipInputStream zip = new ZipInputStream(request.getInputStream())) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          names.add(entry.getName());
          assertThat(results.resolve(entry.getName())).hasBinaryContent(zip.readAllBytes());
        }
      }
      assertThat(names).contains("summary.csv", "results.json", "report.html");
    } finally {
      stop.cancel();
    }
    assertThat(serving.get(1, TimeUnit.MINUTES)).isZero();
  }

  @Test
  void everyTemplateThatItOffersIsValid() throws IOException {
    for (String name : InitCommand.TEMPLATES) {
      String text = InitCommand.template(name).replaceAll("(?m)^# (sample-size|observed)", "$1");
      assertThat(Call.of("check", Files.writeString(folder.resolve(name + ".yaml"), text)).err())
          .as(name)
          .doesNotContain("error");
    }
  }

  @Test
  void refusesAMissingStudyAndAnImpossiblePort() {
    assertThat(Call.of("serve", "--no-open", folder.resolve("none.yaml")).err())
        .contains("no such file");
    assertThat(Call.of("serve", "--no-open", "--port", 70000).err()).contains("--port must be");
  }
}
