package org.borrowkit.engine.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.borrowkit.api.Api;
import org.jspecify.annotations.Nullable;

/**
 * The parent of every plugin's class loader. It shows the JDK and the API, and nothing else.
 *
 * <p>Some of the JDK's modules, such as jdk.random, belong to the application's loader, and the JDK
 * finds their services only along the chain of parents. So that loader is the parent, but is never
 * asked for a class or a resource.
 */
final class ApiOnlyLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  ApiOnlyLoader() {
    super("borrowkit-api", ClassLoader.getSystemClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("org.borrowkit.api.") || name.startsWith("org.jspecify.annotations.")) {
      return Api.class.getClassLoader().loadClass(name);
    }
    // It knows the classes of all the JDK's modules, whichever loader they belong to.
    return getPlatformClassLoader().loadClass(name);
  }

  @Override
  public @Nullable URL getResource(String name) {
    return getPlatformClassLoader().getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return getPlatformClassLoader().getResources(name);
  }
}
