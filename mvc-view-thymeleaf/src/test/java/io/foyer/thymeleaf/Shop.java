package io.foyer.thymeleaf;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Controller;
import io.foyer.annotation.DateTimeFormat;
import io.foyer.annotation.GetMapping;
import io.foyer.dispatch.Model;
import io.foyer.message.MessageSource;
import io.foyer.message.ResourceBundleMessageSource;
import io.foyer.validation.BindingResult;
import io.foyer.view.RequestDataValueProcessor;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The application behind {@code dialect-cases.txt}: it renders the template that the request sends.
 */
@Controller
public class Shop {
  public enum Size {
    SMALL,
    LARGE
  }

  public record Line(String item, int count) {}

  record Hidden(String secret) {}

  public static class Order {
    private String name;
    private Integer count;
    private boolean gift;
    private Size size;
    private List<Size> sizes;
    private List<String> notes = new ArrayList<>(List.of("first"));

    @DateTimeFormat(pattern = "dd/MM/yyyy")
    private LocalDate due;

    public boolean isNew() {
      return true;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public Integer getCount() {
      return count;
    }

    public void setCount(Integer count) {
      this.count = count;
    }

    public boolean isGift() {
      return gift;
    }

    public void setGift(boolean gift) {
      this.gift = gift;
    }

    public Size getSize() {
      return size;
    }

    public void setSize(Size size) {
      this.size = size;
    }

    public List<Size> getSizes() {
      return sizes;
    }

    public void setSizes(List<Size> sizes) {
      this.sizes = sizes;
    }

    public List<String> getNotes() {
      return notes;
    }

    public void setNotes(List<String> notes) {
      this.notes = notes;
    }

    public LocalDate getDue() {
      return due;
    }

    public void setDue(LocalDate due) {
      this.due = due;
    }
  }

  @Bean
  public MessageSource messageSource() {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("messages");
    return messages;
  }

  @Bean
  public Line special() {
    return new Line("tea", 1);
  }

  @Bean
  public RequestDataValueProcessor requestDataValueProcessor() {
    return new RequestDataValueProcessor() {
      @Override
      public String processAction(HttpServletRequest request, String action, String method) {
        return marked(request, action, method);
      }

      @Override
      public String processFormFieldValue(
          HttpServletRequest request, String name, String value, String type) {
        return marked(request, value, type);
      }

      @Override
      public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
        return request.getParameter("token") == null
            ? null
            : Map.of("_csrf", request.getParameter("token"));
      }

      @Override
      public String processUrl(HttpServletRequest request, String url) {
        return marked(request, url, "url");
      }
    };
  }

  private static String marked(HttpServletRequest request, String text, String mark) {
    return request.getParameter("token") == null ? text : text + "~" + mark;
  }

  @GetMapping("/render")
  public String render(Order order, BindingResult result, Model model, HttpServletRequest request) {
    if ("bad".equals(order.getName())) {
      result.rejectValue("name", "short");
      result.reject("closed");
      result.rejectValue("name", "odd");
    }
    model.addAttribute("lines", List.of(new Line("tea", 1), new Line("jam", 3)));
    model.addAttribute("prices", new TreeMap<>(Map.of("a", 1, "b c", 2)));
    model.addAttribute("tags", Set.of("x"));
    model.addAttribute("hidden", new Hidden("s"));
    model.addAttribute("maybe", Optional.of("v"));
    model.addAttribute("zero", 0);
    model.addAttribute("blank", "");
    request.getSession().setAttribute("user", "Ann");
    request.getServletContext().setAttribute("site", "Shop");
    return (String) request.getAttribute("template");
  }
}
