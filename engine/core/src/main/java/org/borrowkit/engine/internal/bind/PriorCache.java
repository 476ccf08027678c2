package org.borrowkit.engine.internal.bind;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.numerics.Lazy;
import org.borrowkit.engine.internal.method.Bound;

/**
 * Shares priors that are written alike, so that each is fitted once: among the methods of a study,
 * and among the designs of a sweep. Safe across threads. All users must read the same files.
 */
public final class PriorCache {
  private record Key(Map<String, Object> literal, ArmContext context) {}

  private static final int MAX_SIZE = 1000;

  private final Map<Key, Supplier<Bound<PriorFactory, Prior>>> leastRecentFirst =
      new LinkedHashMap<>(16, 0.75f, true);

  Bound<PriorFactory, Prior> get(
      Configured<PriorFactory> prior,
      ArmContext context,
      Supplier<Bound<PriorFactory, Prior>> create) {
    Key key = new Key(prior.literal(), context);
    Supplier<Bound<PriorFactory, Prior>> entry;
    synchronized (leastRecentFirst) {
      entry = leastRecentFirst.computeIfAbsent(key, absent -> Lazy.of(create));
      if (leastRecentFirst.size() > MAX_SIZE) {
        leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
      }
    }
    return entry.get();
  }
}
