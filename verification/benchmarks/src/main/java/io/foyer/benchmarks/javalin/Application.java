package io.foyer.benchmarks.javalin;

import static java.util.Objects.requireNonNull;

import io.foyer.benchmarks.shop.Item;
import io.foyer.benchmarks.shop.Signup;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.servlet.JavalinServlet;
import jakarta.servlet.Servlet;
import java.util.function.Supplier;

/** Javalin's servlet alone, so that it runs on the same server as the others. */
public final class Application implements Supplier<Servlet> {
  @Override
  public Servlet get() {
    Javalin javalin =
        Javalin.create(
            config -> {
              config.routes.get("/text", http -> http.result("Hello, World!"));
              config.routes.get("/items/{id}", Application::item);
              config.routes.post(
                  "/items", http -> http.json(http.bodyAsClass(Item.class).oneMore()));
              config.routes.post("/signup", Application::signUp);
            });
    return new JavalinServlet(javalin.unsafe);
  }

  private static void item(Context http) {
    http.json(
        new Item(Long.parseLong(http.pathParam("id")), requireNonNull(http.queryParam("name")), 1));
  }

  private static void signUp(Context http) {
    Signup form = new Signup();
    form.setName(requireNonNull(http.formParam("name")));
    form.setEmail(requireNonNull(http.formParam("email")));
    form.setAge(Integer.parseInt(http.formParam("age")));
    form.setSubscribed(Boolean.parseBoolean(http.formParam("subscribed")));
    http.result(form.greeting());
  }
}
