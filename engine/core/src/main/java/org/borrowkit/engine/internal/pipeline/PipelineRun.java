package org.borrowkit.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.engine.Cancellation;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.bind.Plan;
import org.borrowkit.engine.internal.bind.PlannedMethod;
import org.borrowkit.engine.internal.scheduling.Scheduler;
import org.borrowkit.engine.internal.shared.Failures;

/** Takes one plan through the stages, methods side by side, and publishes what happens. */
final class PipelineRun {
  private final Plan plan;
  private final Scheduler scheduler;
  private final Events events;
  private final Cancellation cancellation;
  private final TableCollector tables = new TableCollector();
  private final List<Event.Warning> warnings = new ArrayList<>();
  private final List<Event.MethodFailed> failures = new ArrayList<>();
  private final Map<String, String> causeByFailedMethod = new HashMap<>();
  private final Map<String, Long> spentNanos = new HashMap<>();
  private final List<MethodRun> live = new ArrayList<>();

  PipelineRun(Plan plan, Scheduler scheduler, Events events, Cancellation cancellation) {
    this.plan = plan;
    this.scheduler = scheduler;
    this.events = events;
    this.cancellation = cancellation;
  }

  Results through(List<Stage> stages, Consumer<? super Results> afterStage) {
    List<String> names = plan.methods().stream().map(PlannedMethod::name).toList();
    events.post(new Event.RunStarted(plan.title(), names));
    List<Table> joined = new ArrayList<>();
    withEnd(
        Event.RunFinished::new,
        () -> {
          plan.warnings().forEach(this::warn);
          plan.failures().forEach(this::failWhole);
          for (PlannedMethod planned : plan.methods()) {
            planned
                .creation()
                .value()
                .ifPresent(method -> live.add(new MethodRun(plan, planned, method)));
            spentNanos.put(planned.name(), planned.creation().spentNanos());
          }
          for (Stage stage : stages) {
            stopIfCancelled();
            events.post(new Event.StageStarted(stage.name()));
            withEnd(status -> new Event.StageFinished(stage.name(), status), () -> run(stage));
            afterStage.accept(soFar(stages, names));
          }
          stopIfCancelled();
          describeFailures(stages, tables);
          tables.notices().forEach(this::warn);
          joined.addAll(tables.join(stages, names));
          events.listenerFailures().forEach(this::warn);
        });
    return results(() -> joined);
  }

  /** The tables are joined only if they are asked for. */
  private Results soFar(List<Stage> stages, List<String> names) {
    TableCollector copy = tables.copy();
    describeFailures(stages, copy);
    return results(() -> copy.join(stages, names));
  }

  private Results results(Supplier<List<Table>> joined) {
    return new RunResults(
        plan,
        Lazy.of(() -> List.copyOf(joined.get())),
        List.copyOf(warnings),
        List.copyOf(failures));
  }

  private void withEnd(Function<Event.Status, Event> end, Runnable work) {
    int failuresBefore = failures.size();
    Event.Status status = Event.Status.FAILED;
    try {
      work.run();
      status = failures.size() > failuresBefore ? Event.Status.FAILED : Event.Status.COMPLETED;
    } catch (CancellationException cancelled) {
      status = Event.Status.CANCELLED;
      throw cancelled;
    } finally {
      events.post(end.apply(status));
    }
  }

  private void run(Stage stage) {
    StageOutput aboutStudy = new StageOutput("", fraction -> {});
    stage.describeStudy(plan, aboutStudy);
    aboutStudy.tables.forEach(table -> tables.addForStudy(stage, table));

    List<MethodRun> methods = List.copyOf(live);
    List<Scheduler.Job<StageOutput>> jobs =
        methods.stream().map(method -> job(stage, method)).toList();
    List<Scheduler.Outcome<StageOutput>> outcomes =
        scheduler.runAll(
            jobs,
            cancellation,
            done -> events.post(new Event.Progress(stage.name(), done, jobs.size())));
    aboutStudy.warnings.forEach(this::warn);
    for (int i = 0; i < methods.size(); i++) {
      String name = methods.get(i).name();
      Scheduler.Outcome<StageOutput> outcome = outcomes.get(i);
      spentNanos.put(name, outcome.spentNanos());
      outcome.value().ifPresent(output -> collect(stage, name, output));
      MethodRun method = methods.get(i);
      outcome
          .failure()
          .ifPresent(
              thrown ->
                  failWhole(new Event.MethodFailed(name, stage.name(), cause(method, thrown))));
    }
  }

  private static String cause(MethodRun method, Throwable thrown) {
    String advice =
        thrown instanceof Failures.TimedOut
            ? method.method().procedure().speedAdvice().map(". "::concat).orElse("")
            : "";
    return Failures.describe(thrown) + advice;
  }

  private Scheduler.Job<StageOutput> job(Stage stage, MethodRun method) {
    return new Scheduler.Job<>(
        progress -> {
          StageOutput output = new StageOutput(method.name(), progress);
          stage.evaluate(method, output);
          return output;
        },
        spentNanos.getOrDefault(method.name(), 0L));
  }

  private void collect(Stage stage, String method, StageOutput output) {
    output.warnings.forEach(this::warn);
    for (Table table : output.tables) {
      tables.addForMethod(stage, method, table).ifPresent(output::failInPart);
    }
    for (Table table : output.pluginTables) {
      tables.addFromPlugin(stage, method, table).ifPresent(output::failInPart);
    }
    output.partialFailures.forEach(
        cause -> fail(new Event.MethodFailed(method, stage.name(), cause)));
  }

  private void describeFailures(List<Stage> stages, TableCollector into) {
    causeByFailedMethod.forEach(
        (method, cause) -> {
          into.drop(method);
          for (Stage stage : stages) {
            StageOutput output = new StageOutput(method, fraction -> {});
            stage.describeFailure(cause, output);
            output.tables.forEach(table -> into.addForMethod(stage, method, table));
          }
        });
  }

  private void failWhole(Event.MethodFailed failure) {
    causeByFailedMethod.put(failure.method(), failure.cause());
    live.removeIf(method -> method.name().equals(failure.method()));
    fail(failure);
  }

  private void fail(Event.MethodFailed failure) {
    failures.add(failure);
    events.post(failure);
  }

  private void warn(Event.Warning warning) {
    warnings.add(warning);
    events.post(warning);
  }

  private void stopIfCancelled() {
    if (cancellation.isCancelled()) {
      throw new CancellationException("the run was cancelled");
    }
  }
}
