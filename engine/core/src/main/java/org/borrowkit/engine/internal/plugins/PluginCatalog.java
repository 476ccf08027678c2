package org.borrowkit.engine.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.borrowkit.api.Factory;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.RuleFactory;
import org.borrowkit.api.event.Listener;
import org.borrowkit.api.measure.MeasureFactory;
import org.borrowkit.engine.PluginInfo;
import org.borrowkit.engine.internal.study.Input;
import org.borrowkit.engine.internal.study.Problems;
import org.borrowkit.engine.internal.study.Suggestions;

/** The providers that are installed. */
public final class PluginCatalog implements AutoCloseable {
  private static final Map<PluginInfo.Kind, Class<? extends Factory>> FACTORIES =
      new TreeMap<>(
          Map.of(
              PluginInfo.Kind.OUTCOME, OutcomeFactory.class,
              PluginInfo.Kind.PRIOR, PriorFactory.class,
              PluginInfo.Kind.RULE, RuleFactory.class,
              PluginInfo.Kind.MEASURE, MeasureFactory.class));

  private final List<Provider<Factory>> providers;
  private final List<Listener> listeners;

  private PluginCatalog(List<Provider<Factory>> providers, List<Listener> listeners) {
    this.providers = providers;
    this.listeners = listeners;
  }

  /** Loads the providers on the class path. */
  public static PluginCatalog load(List<Path> pluginPaths) {
    if (!pluginPaths.isEmpty()) {
      throw new UnsupportedOperationException("plugins are loaded from the class path only");
    }
    ClassLoader loader = PluginCatalog.class.getClassLoader();
    List<Provider<Factory>> providers = new ArrayList<>();
    FACTORIES.forEach(
        (kind, type) -> {
          for (Factory factory : ServiceLoader.load(type, loader)) {
            providers.add(new Provider<>(factory, describe(kind, factory)));
          }
        });
    List<Listener> listeners = new ArrayList<>();
    ServiceLoader.load(Listener.class, loader).forEach(listeners::add);
    return new PluginCatalog(providers, listeners);
  }

  public List<PluginInfo> providers() {
    return providers.stream().map(Provider::info).toList();
  }

  public List<Listener> listeners() {
    return listeners;
  }

  /** Returns all providers of a kind of factory. */
  public <F extends Factory> List<Provider<F>> all(Class<F> type) {
    return providers.stream()
        .filter(provider -> type.equals(FACTORIES.get(provider.info().kind())))
        .map(provider -> new Provider<>(type.cast(provider.factory()), provider.info()))
        .toList();
  }

  /** Returns the one provider of an id, in any letter case, or nothing after adding a problem. */
  public <F extends Factory> Optional<Provider<F>> resolve(
      Class<F> type, Input id, Problems problems) {
    List<Provider<F>> candidates = all(type);
    List<Provider<F>> matches =
        candidates.stream()
            .filter(provider -> provider.info().id().equalsIgnoreCase(id.text()))
            .toList();
    if (matches.size() == 1) {
      return Optional.of(matches.get(0));
    }
    if (matches.isEmpty()) {
      List<String> ids =
          candidates.stream().map(provider -> provider.info().id()).sorted().toList();
      problems.add(id, "unknown type " + id.describe() + "; " + Suggestions.among(id.text(), ids));
    } else {
      List<String> sources = matches.stream().map(provider -> provider.info().source()).toList();
      problems.add(
          id,
          id.describe()
              + " is provided by "
              + String.join(" and ", sources)
              + "; remove all but one");
    }
    return Optional.empty();
  }

  @Override
  public void close() {}

  private static PluginInfo describe(PluginInfo.Kind kind, Factory factory) {
    Class<?> type = factory.getClass();
    String location = type.getProtectionDomain().getCodeSource().getLocation().getPath();
    return new PluginInfo(
        kind,
        factory.id(),
        factory.help(),
        factory.settings(),
        String.valueOf(Path.of(location).getFileName()),
        Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), ""));
  }
}
