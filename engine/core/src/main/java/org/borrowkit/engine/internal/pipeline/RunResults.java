package org.borrowkit.engine.internal.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.borrowkit.api.Table;
import org.borrowkit.api.event.Event;
import org.borrowkit.engine.InputFile;
import org.borrowkit.engine.PluginInfo;
import org.borrowkit.engine.Results;
import org.borrowkit.engine.internal.bind.Plan;

/** The results of one plan. */
record RunResults(
    Plan plan,
    Supplier<List<Table>> joined,
    List<Event.Warning> warnings,
    List<Event.MethodFailed> failures)
    implements Results {
  @Override
  public List<Table> tables() {
    return joined.get();
  }

  @Override
  public String title() {
    return plan.title();
  }

  @Override
  public Optional<String> studyText() {
    return plan.document().text();
  }

  @Override
  public Map<String, Object> resolvedStudy() {
    return plan.resolvedStudy();
  }

  @Override
  public List<PluginInfo> plugins() {
    return plan.plugins();
  }

  @Override
  public List<InputFile> inputs() {
    return plan.inputs();
  }
}
