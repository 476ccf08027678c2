package org.borrowkit.api.numerics;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed once, when it is first needed, by whichever thread asks first.
 *
 * @param <T> the type of the value
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<? extends T> source;
  private volatile @Nullable T value;

  private Lazy(Supplier<? extends T> source) {
    this.source = source;
  }

  /** Returns a supplier that calls {@code source} until it has once returned. */
  public static <T> Supplier<T> of(Supplier<? extends T> source) {
    return new Lazy<>(source);
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = Objects.requireNonNull(source.get());
      value = known;
    }
    return known;
  }
}
