package com.example.shop;

import io.foyer.annotation.*;
import io.foyer.jetty.FoyerServer;
import jakarta.servlet.http.HttpServletRequest;
import java.net.http.*;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicInteger;

/** Uses what modules make hard: a scan, generated subclasses, proxies, binding and a service. */
@Configuration
public class Shop {
  public static void main(String[] arguments) throws Exception {
    System.out.println("Foyer is in " + Bean.class.getModule());
    try (FoyerServer server = FoyerServer.scanning("com.example.shop").port(0).start()) {
      var request = HttpRequest.newBuilder(server.url().resolve("orders/tea?count=3&due=2030-01-02"));
      var response = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
      System.out.println(response.statusCode() + " " + response.body());
    }
  }

  @Bean
  AtomicInteger clerks() {
    return new AtomicInteger();
  }

  @Bean
  @RequestScope
  Clerk clerk() {
    return new Clerk(clerks().incrementAndGet());
  }
}

class Clerk {
  private final int number;

  Clerk(int number) {
    this.number = number;
  }

  String name() {
    return "clerk " + number;
  }
}

@RestController
class Orders {
  record Form(int count, LocalDate due) {}

  record Order(String item, int count, LocalDate due, String clerk) {}

  @Autowired private Clerk clerk;
  @Autowired private HttpServletRequest request;

  @GetMapping("/orders/{item}")
  Order order(@PathVariable String item, Form form) {
    return request.getMethod().equals("GET") ? new Order(item, form.count(), form.due(), clerk.name()) : null;
  }
}
