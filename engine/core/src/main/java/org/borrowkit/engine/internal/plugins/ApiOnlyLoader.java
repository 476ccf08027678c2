package org.borrowkit.engine.internal.plugins;

import org.borrowkit.api.Api;

/** The parent of every plugin's class loader. It shows the JDK and the API, and nothing else. */
final class ApiOnlyLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  ApiOnlyLoader() {
    super("borrowkit-api", ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith("org.borrowkit.api.") || name.startsWith("org.jspecify.annotations.")) {
      return Api.class.getClassLoader().loadClass(name);
    }
    throw new ClassNotFoundException(name);
  }
}
