/** The mock dispatcher, mock servlet objects and the JUnit extension. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.foyer.test {
  requires transitive io.foyer;
  requires transitive java.xml;
  requires transitive org.hamcrest;
  requires java.net.http;
  requires json.path;
  requires org.slf4j;
  requires static io.foyer.jetty;
  requires static junit;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.junit.platform.commons;
  requires static org.mockito;

  exports io.foyer.test;
  exports io.foyer.test.context;
  exports io.foyer.test.mock;
  exports io.foyer.test.request;
  exports io.foyer.test.result;
  exports io.foyer.test.setup;
}
