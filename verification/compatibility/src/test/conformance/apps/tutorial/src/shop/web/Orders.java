package shop.web;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Scope("prototype")
@RequestMapping("orders/")
@SessionAttributes(value = "user", types = Sku.class)
public class Orders extends Base<Order> {
  private int calls;

  @ModelAttribute("allTags")
  private List<String> tags() {
    return List.of("a", "b");
  }

  @RequestMapping("/calls")
  private @ResponseBody String calls() {
    return ++calls + " " + request.getMethod() + " " + application.getContextPath();
  }

  @RequestMapping(value = {"", "new"}, method = RequestMethod.GET)
  public ModelAndView form() {
    return new ModelAndView("order", "order", new Order());
  }

  @PostMapping("save")
  public String save(@Valid @ModelAttribute Order order, Errors errors, Map<String, Object> model) {
    model.put("value", order);
    return errors.hasErrors() ? "order" : "/show";
  }

  @RequestMapping("login")
  public ModelAndView login(ModelAndView page, String user) {
    page.addObject("user", user).setViewName("redirect:me");
    return page;
  }

  @RequestMapping("me")
  public String me(@ModelAttribute("user") String user, ModelMap model) {
    model.put("value", user + session.getAttribute("user"));
    return "show";
  }

  @RequestMapping("state")
  public void state() {
    throw new IllegalStateException("closed");
  }

  @RequestMapping("divide")
  public void divide() {
    throw new ArithmeticException("zero");
  }

  @RequestMapping("to")
  public String to(String view, Model model) {
    model.addAttribute("value", "v");
    return view;
  }

  @RequestMapping("open/write")
  public void write(PrintWriter out) {
    out.print("written");
  }

  @RequestMapping("open/null")
  public String written(HttpServletResponse response) throws IOException {
    response.getWriter().print("by hand");
    return null;
  }

  @RequestMapping("sent")
  public String sent(HttpServletResponse response) throws IOException {
    response.sendRedirect("new");
    return null;
  }
}
