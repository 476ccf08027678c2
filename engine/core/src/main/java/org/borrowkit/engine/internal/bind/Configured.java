package org.borrowkit.engine.internal.bind;

import java.util.LinkedHashMap;
import java.util.Map;
import org.borrowkit.api.Factory;
import org.borrowkit.engine.internal.plugins.Provider;

/** A plugin named in a study, with its checked settings, before anything has been created. */
record Configured<F extends Factory>(Provider<F> provider, Values values) {
  F factory() {
    return provider.factory();
  }

  String id() {
    return provider.info().id();
  }

  /** Returns this as a study file would write it, with every default. */
  Map<String, Object> literal() {
    Map<String, Object> literal = new LinkedHashMap<>();
    literal.put("type", id());
    literal.putAll(values.literal());
    return literal;
  }
}
