package io.foyer.compatibility;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.function.IntSupplier;

/** Serves WARs at {@code /app} on loopback, from a class loader that holds one container alone. */
enum Container {
  JETTY(Libraries.JETTY, "JettyHost"),
  TOMCAT(Libraries.TOMCAT, "TomcatHost");

  /** The application did not start; the message holds all that the container said about it. */
  static final class Refusal extends Exception {
    Refusal(String messages, Throwable cause) {
      super(messages, cause);
    }
  }

  record Server(int port, AutoCloseable host) {}

  private final Libraries libraries;
  private final String hostClass;

  @SuppressWarnings("ImmutableEnumChecker") // Made on first use, and kept so that it warms up.
  private ClassLoader loader;

  Container(Libraries libraries, String hostClass) {
    this.libraries = libraries;
    this.hostClass = getClass().getPackageName() + "." + hostClass;
  }

  Server serve(Path war) throws Refusal, ReflectiveOperationException {
    if (loader == null) {
      loader = Libraries.loader(libraries.paths(), ClassLoader.getPlatformClassLoader());
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Object host = loader.loadClass(hostClass).getConstructor(Path.class).newInstance(war);
      return new Server(((IntSupplier) host).getAsInt(), (AutoCloseable) host);
    } catch (InvocationTargetException refused) {
      StringBuilder messages = new StringBuilder();
      for (Throwable cause = refused.getCause(); cause != null; cause = cause.getCause()) {
        messages.append(cause).append('\n');
      }
      throw new Refusal(messages.toString(), refused);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
