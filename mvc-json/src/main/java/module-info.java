/** JSON bodies through Jackson, and XML bodies too when Jackson's XML module or JAXB is present. */
module io.foyer.json {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive io.foyer;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires com.fasterxml.jackson.module.paramnames;
  requires java.xml;
  requires static com.fasterxml.jackson.dataformat.xml;
  requires static jakarta.xml.bind;
  requires static org.jspecify;

  exports io.foyer.json;

  opens io.foyer.json to
      com.fasterxml.jackson.databind;

  provides io.foyer.http.converter.internal.ConverterProvider with
      io.foyer.json.internal.JacksonConverters;
}
