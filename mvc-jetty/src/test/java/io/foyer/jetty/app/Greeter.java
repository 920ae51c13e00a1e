package io.foyer.jetty.app;

import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ResponseBody;
import io.foyer.annotation.Value;
import io.foyer.beans.DisposableBean;
import io.foyer.dispatch.Model;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;

/** The application that the server's tests start. */
@Controller
public class Greeter implements DisposableBean {
  public final CountDownLatch entered = new CountDownLatch(1);
  public final CountDownLatch release = new CountDownLatch(1);
  public volatile boolean destroyed;

  @Value("${greeting:Hello}")
  String greeting;

  @GetMapping("/greet")
  @ResponseBody
  public String greet(HttpSession session) {
    return greeting;
  }

  @GetMapping("/page")
  public String page(Model model) {
    model.addAttribute("name", "<Ada>");
    return "forward:/WEB-INF/page.jsp";
  }

  @GetMapping("/broken")
  public String broken() {
    throw new IllegalStateException("a secret");
  }

  @GetMapping("/file/*")
  public void file(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    request.getServletContext().getNamedDispatcher("default").forward(request, response);
  }

  @GetMapping("/slow")
  @ResponseBody
  public String slow() throws InterruptedException {
    entered.countDown();
    release.await();
    return destroyed ? "too late" : "finished";
  }

  @Override
  public void destroy() {
    destroyed = true;
  }
}
