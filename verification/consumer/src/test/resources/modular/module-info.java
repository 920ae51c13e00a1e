module com.example.shop {
  requires io.foyer.jetty;
  requires io.foyer.json;
  requires java.net.http;

  opens com.example.shop to io.foyer, com.fasterxml.jackson.databind;
}
