package io.foyer.consumer;

import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Deploys the WAR that its first argument names, and fetches the path that is its second. */
final class OnJetty {
  static final String JARS =
      "/org/(eclipse/(jetty|jdt)|mortbay|ow2|slf4j)/|/jakarta/(?!validation)|/consumer/target/";

  private OnJetty() {}

  public static void main(String[] arguments) throws Exception {
    Server server = new Server();
    ServerConnector connector = new ServerConnector(server);
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    WebAppContext application = new WebAppContext(arguments[0], "/");
    application.setThrowUnavailableOnStartupException(true);
    server.setHandler(application);
    try {
      server.start();
      Visit.print(connector.getLocalPort(), arguments[1]);
    } finally {
      server.stop();
    }
  }
}
