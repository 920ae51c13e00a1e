package io.foyer.consumer;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.startup.Tomcat;

/** Deploys the WAR that its first argument names, and fetches the path that is its second. */
final class OnTomcat {
  static final String JARS = "/org/apache/tomcat/|/consumer/target/";

  private OnTomcat() {}

  public static void main(String[] arguments) throws Exception {
    Path base = Files.createDirectories(Path.of("tomcat/webapps")).getParent();
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(base.toAbsolutePath().toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false); // It names the JSP servlet, which is not here.
    tomcat.addWebapp("", arguments[0]);
    try {
      tomcat.start();
      Visit.print(tomcat.getConnector().getLocalPort(), arguments[1]);
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }
}
