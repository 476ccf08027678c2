package org.borrowkit.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.InvalidStudyException;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Sweep;
import org.borrowkit.engine.internal.shared.SweepWork;
import org.borrowkit.formats.EventLog;
import org.borrowkit.formats.ResultFolder;
import org.borrowkit.formats.StudyFile;
import org.borrowkit.formats.internal.sweep.SweepRun;
import org.borrowkit.report.HtmlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The program that {@code spark-submit} starts. Its flags and exit statuses are those of {@code
 * run}.
 */
@Command(
    name = "borrowkit-spark.jar",
    description = "Compute a sweep on Apache Spark.",
    mixinStandardHelpOptions = true)
public final class SparkSweep implements Callable<Integer> {
  private static final int REFUSED = 2;

  @Parameters(paramLabel = "STUDY", description = "A study file with a sweep.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder, on the driver.")
  Path out = Path.of("");

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "A plugin jar, or a folder of plugins; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  @Option(names = "--events", paramLabel = "FILE", description = "Write the events as JSON lines.")
  @Nullable Path events;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Fail a method that computes for longer.")
  long timeoutSeconds;

  @Option(names = "--resume", description = "Continue an interrupted sweep.")
  boolean resume;

  private @Nullable EventLog log;
  private long percentShown = -1;

  private SparkSweep() {}

  public static void main(String[] arguments) {
    configureGuice();
    int status = new CommandLine(new SparkSweep()).execute(arguments);
    // A cluster manager takes even exit(0) for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static void configureGuice() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  @Override
  public Integer call() {
    Borrowkit.Builder builder = Borrowkit.builder().listener(this::relay);
    plugins.forEach(builder::plugins);
    if (timeoutSeconds > 0) {
      builder.timeout(Duration.ofSeconds(timeoutSeconds));
    }
    try (Borrowkit engine = builder.build()) {
      engine.pluginFaults().forEach(fault -> System.err.println("warning: plugin " + fault));
      return run((SweepWork) Sweep.of(engine, StudyFile.read(file))).failures().isEmpty() ? 0 : 1;
    } catch (InvalidStudyException | IOException refusal) {
      String.valueOf(refusal.getMessage())
          .lines()
          .forEach(line -> System.err.println("error: " + line));
      return REFUSED;
    }
  }

  private Results run(SweepWork plan) throws IOException {
    ResultFolder.checkWritable(out);
    try (EventLog opened = events == null ? null : new EventLog(events);
        JavaSparkContext spark =
            new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Borrowkit"))) {
      log = opened;
      ClusterSource cluster =
          new ClusterSource(spark, spark.broadcast(new Shipment(plan)), plan.size());
      return new SweepRun(
              plan,
              out,
              digest -> Map.of("report.html", HtmlReport.render(digest)),
              new Cancellation())
          .run(cluster, resume);
    }
  }

  private void relay(Event event) {
    if (log != null) {
      log.onEvent(event);
    }
    if (event instanceof Event.Progress progress) {
      long percent = 10 * (long) (10 * progress.done() / progress.total());
      if (percent > percentShown) {
        percentShown = percent;
        System.err.println(
            "borrowkit: " + (long) progress.done() + " of " + progress.total() + " designs");
      }
    } else if (event instanceof Event.Warning warning) {
      System.err.println(
          "warning: "
              + (warning.method().isEmpty() ? "" : warning.method() + ": ")
              + warning.message());
    } else if (event instanceof Event.MethodFailed failure) {
      System.err.println("error: " + failure.method() + " failed: " + failure.cause());
    }
  }
}
