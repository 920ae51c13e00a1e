package com.example.bookshelf;

import io.foyer.jetty.FoyerServer;
import java.nio.file.Path;

/** Deploys the whole application from its web.xml, with a database of its own. */
public final class Bookshelf {
  private Bookshelf() {}

  public static FoyerServer start(Path database) {
    return FoyerServer.deploying(Path.of("src/main/webapp"))
        .port(0)
        .contextPath("/shelf")
        .setting("bookshelf.jdbc.url", "jdbc:h2:file:" + database.resolve("books"))
        .setting("bookshelf.demo.user", "zoë")
        .setting("bookshelf.demo.password", "<größer>")
        .start();
  }
}
