package com.example.bookshelf.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.io.ClassPathResource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Sets up an empty database. An application whose tables change wants Flyway or Liquibase here. */
final class Schema {
  private Schema() {}

  static void createIfAbsent(DataSource dataSource) throws IOException, SQLException {
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement()) {
      if (!hasBookTable(connection)) {
        statement.execute(new ClassPathResource("db/schema.sql").getContentAsString(UTF_8));
        statement.execute(new ClassPathResource("db/classics.sql").getContentAsString(UTF_8));
      }
    }
  }

  private static boolean hasBookTable(Connection connection) throws SQLException {
    var database = connection.getMetaData();
    String name = database.storesUpperCaseIdentifiers() ? "BOOK" : "book";
    try (ResultSet tables =
        database.getTables(connection.getCatalog(), connection.getSchema(), name, null)) {
      return tables.next();
    }
  }
}
