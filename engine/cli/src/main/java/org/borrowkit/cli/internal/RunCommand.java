package org.borrowkit.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.Borrowkit;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.Study;
import org.borrowkit.engine.Sweep;
import org.borrowkit.formats.EventLog;
import org.borrowkit.formats.ResultFolder;
import org.borrowkit.formats.StudyFile;
import org.borrowkit.formats.SweepFolder;
import org.borrowkit.formats.internal.sweep.SweepRun;
import org.borrowkit.formats.internal.write.InputGuard;
import org.borrowkit.report.HtmlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Compute a study, print the comparison, and write the tables and the report.")
final class RunCommand implements Callable<Integer> {
  private static final String REPORT = "report.html";

  @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: the study file's name without its ending.")
  @Nullable Path out;

  @Option(names = "--events", paramLabel = "FILE", description = "Write the events as JSON lines.")
  @Nullable Path events;

  @Option(names = "--resume", description = "Continue an interrupted sweep.")
  boolean resume;

  @Mixin ComputeOptions options = new ComputeOptions();

  private final Invocation invocation;
  private @Nullable EventLog log;

  RunCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() throws IOException {
    Borrowkit.Builder builder = options.builder(invocation).listener(this::log);
    Study study = StudyFile.read(file);
    Path folder = out != null ? out : defaultFolder();
    ResultFolder.checkWritable(folder);
    Results results;
    try (Borrowkit engine = PluginOptions.start(builder, invocation)) {
      results = Sweep.isSweep(study) ? sweep(engine, study, folder) : single(engine, study, folder);
    } finally {
      closeLog();
    }
    Console console = invocation.console();
    if (!options.quiet) {
      new RunSummary(results, console).print();
      console.print("");
      console.print("Report: " + folder.resolve(REPORT));
    }
    return console.report(results, options.quiet);
  }

  private Results single(Borrowkit engine, Study study, Path folder) throws IOException {
    if (events != null) {
      // A refused study must leave no file, and an unwritable log must cost no computing.
      engine.check(study);
      InputGuard.check(study, folder);
      log = new EventLog(events);
    }
    Results results = engine.run(study, invocation.cancellation());
    InputGuard.check(study, folder);
    ResultFolder.write(folder, results, report(results));
    return results;
  }

  private Results sweep(Borrowkit engine, Study study, Path folder) throws IOException {
    Sweep sweep = Sweep.of(engine, study);
    if (events != null) {
      log = new EventLog(events);
    }
    if (!resume && SweepRun.wasInterrupted(folder)) {
      invocation
          .console()
          .tell(
              "warning: "
                  + folder
                  + " holds an interrupted sweep, and this run starts from the beginning. If the study is the same, you can still stop it and add --resume.");
    }
    try {
      return SweepFolder.run(sweep, folder, resume, RunCommand::report, invocation.cancellation());
    } catch (CancellationException stopped) {
      invocation.console().tell("To continue the sweep, repeat the command with --resume.");
      throw stopped;
    }
  }

  private static Map<String, String> report(Results results) {
    return Map.of(REPORT, HtmlReport.render(results));
  }

  private void log(Event event) {
    if (log != null) {
      log.onEvent(event);
    }
  }

  private void closeLog() {
    try {
      if (log != null) {
        log.close();
      }
    } catch (IOException failure) {
      invocation.console().tell("warning: " + events + " is incomplete: " + failure.getMessage());
    }
  }

  private Path defaultFolder() {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return Path.of(dot > 0 ? name.substring(0, dot) : name + "-results");
  }
}
