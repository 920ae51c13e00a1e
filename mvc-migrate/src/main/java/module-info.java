/** The command that converts a Spring MVC source tree. Its flags are its only interface. */
module io.foyer.migrate {
  requires java.xml;
  requires static org.jspecify;
}
