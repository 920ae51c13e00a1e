package io.foyer.compatibility;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Shares out the test class path: Jetty and Tomcat have classes of the same names. */
enum Libraries {
  JETTY(
      "/org/(eclipse/(jetty|jdt)|mortbay|ow2|slf4j)/|/jakarta/(annotation|el|enterprise|inject|interceptor|transaction)/"
          + "|/jakarta\\.servlet(\\.jsp)?-api/|/compatibility/target/"),
  TOMCAT("/org/(apache/tomcat|eclipse/jdt)/|/compatibility/target/"),
  /** What goes into WEB-INF/lib. */
  APPLICATION(
      "/mvc-(core|json|view-jsp)/|/com/fasterxml/|/org/(slf4j|ow2/asm/asm|hibernate|jboss|glassfish/web)/"
          + "|/jakarta/(validation|xml|activation|servlet/jsp/jstl)/"),
  /** What joins them there when the services stay in Spring. */
  SERVICES("/org/(springframework|mybatis)/|/com/h2database/|/commons-logging/|/io/micrometer/");

  private final Pattern pattern;

  Libraries(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  /** Jars, or the class folders of modules that this build has not packaged. */
  List<Path> paths() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> pattern.matcher(entry.replace('\\', '/')).find())
        .map(Path::of)
        .toList();
  }

  static URLClassLoader loader(List<Path> paths, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      try {
        urls.add(path.toUri().toURL());
      } catch (MalformedURLException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
