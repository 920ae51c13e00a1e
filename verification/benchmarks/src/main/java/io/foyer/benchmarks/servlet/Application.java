package io.foyer.benchmarks.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.foyer.benchmarks.shop.Item;
import io.foyer.benchmarks.shop.Signup;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;

/** A hand-written servlet that checks nothing: the limit for any framework. */
public final class Application extends HttpServlet implements Supplier<Servlet> {
  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectReader reader = mapper.readerFor(Item.class);
  private final ObjectWriter writer = mapper.writerFor(Item.class);

  @Override
  public Servlet get() {
    return this;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getRequestURI();
    switch (path) {
      case "/text" -> text("Hello, World!", response);
      case "/items" -> json(reader.<Item>readValue(request.getInputStream()).oneMore(), response);
      case "/signup" -> text(signup(request).greeting(), response);
      default -> {
        long id = Long.parseLong(path, "/items/".length(), path.length(), 10);
        json(new Item(id, request.getParameter("name"), 1), response);
      }
    }
  }

  private static Signup signup(HttpServletRequest request) {
    Signup form = new Signup();
    form.setName(request.getParameter("name"));
    form.setEmail(request.getParameter("email"));
    form.setAge(Integer.parseInt(request.getParameter("age")));
    form.setSubscribed(Boolean.parseBoolean(request.getParameter("subscribed")));
    return form;
  }

  private static void text(String text, HttpServletResponse response) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    response.setContentType("text/plain;charset=utf-8");
    response.setContentLength(bytes.length);
    response.getOutputStream().write(bytes);
  }

  private void json(Item item, HttpServletResponse response) throws IOException {
    response.setContentType("application/json");
    writer.writeValue(response.getOutputStream(), item);
  }
}
