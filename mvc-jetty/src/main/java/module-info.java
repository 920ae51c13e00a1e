/** Starts an application from {@code main}, on embedded Jetty. */
module io.foyer.jetty {
  requires transitive io.foyer;
  requires transitive org.eclipse.jetty.ee11.webapp;
  requires org.slf4j;
  requires static org.jspecify;

  exports io.foyer.jetty;
}
