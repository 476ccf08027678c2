package org.borrowkit.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts the installed Chromium, headless. Nothing is downloaded. */
public final class Browser {
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private Browser() {}

  /** Returns a driver; without a browser it skips the tests, or fails them if one is required. */
  public static ChromeDriver start(Path downloads) {
    Optional<Path> browser =
        find("borrowkit.browser", "chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = find("borrowkit.browserDriver", "chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      String cause =
          "chromium and chromedriver are neither on the PATH nor named by -Dborrowkit.browser and -Dborrowkit.browserDriver";
      if (Boolean.getBoolean("borrowkit.requireBrowser")) {
        throw new IllegalStateException("The browser tests are required, but " + cause);
      }
      System.err.println("SKIPPED the browser tests: " + cause);
      Assumptions.abort(cause);
    }
    // Selenium warns that it has no typed DevTools bindings, which these tests do not use.
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(browser.orElseThrow().toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    ChromeDriver started =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.orElseThrow().toFile())
                .build(),
            options);
    started.manage().window().setSize(new Dimension(1200, 900));
    return started;
  }

  private static Optional<Path> find(String property, String... names) {
    String named = System.getProperty(property);
    Stream<Path> candidates =
        named != null
            ? Stream.of(Path.of(named))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(
                    folder ->
                        Stream.of(names)
                            .flatMap(name -> Stream.of(name, name + ".exe"))
                            .map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).findFirst();
  }
}
