package io.foyer.integration.sessions;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Component;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.Import;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RequestScope;
import io.foyer.annotation.ResponseBody;
import io.foyer.annotation.RestController;
import io.foyer.annotation.SessionAttributes;
import io.foyer.annotation.SessionScope;
import io.foyer.beans.DisposableBean;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.Model;
import io.foyer.handler.support.SessionStatus;
import io.foyer.i18n.LocaleChangeInterceptor;
import io.foyer.i18n.SessionLocaleResolver;
import io.foyer.validation.BindingResult;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import io.foyer.view.RedirectAttributes;
import io.foyer.view.SessionFlashMapManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * An application that has Foyer store everything that it can in a session. Stored sessions name its
 * classes, so they keep their names and fields.
 */
@Configuration
@Import({Checkout.Cart.class, Checkout.Visit.class, Checkout.Wizard.class, Checkout.Pages.class})
class Checkout implements WebMvcConfigurer {
  /** The contents of each cart whose session has ended. */
  static final BlockingQueue<String> ABANDONED = new LinkedBlockingQueue<>();

  @Bean
  LocaleResolver localeResolver() {
    return new SessionLocaleResolver();
  }

  /** Waiting flash attributes must outlast a stored fixture. */
  @Bean
  FlashMapManager flashMapManager() {
    SessionFlashMapManager manager = new SessionFlashMapManager();
    manager.setFlashMapTimeout(Integer.MAX_VALUE);
    return manager;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new LocaleChangeInterceptor());
  }

  @Component("visit")
  @RequestScope
  static class Visit {
    @Autowired HttpServletRequest request;

    String method() {
      return request.getMethod();
    }
  }

  /** It holds both kinds of proxy, and has a destroy method. */
  @Component("cart")
  @SessionScope
  static class Cart implements Serializable, DisposableBean {
    private static final long serialVersionUID = 1;

    private final List<String> items = new ArrayList<>();
    @Autowired Visit visit;
    @Autowired HttpServletRequest request;

    void add(String item) {
      items.add(item);
    }

    String describe() {
      return items + " by " + visit.method() + " " + request.getRequestURI();
    }

    @Override
    public void destroy() {
      ABANDONED.add(items.toString());
    }
  }

  public static class Order implements Serializable {
    private static final long serialVersionUID = 1;

    private String name;
    private int count;

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }
  }

  @Controller
  @SessionAttributes(types = Order.class)
  static class Wizard {
    @PostMapping("/order")
    String step(@ModelAttribute Order order, BindingResult errors, RedirectAttributes redirect) {
      if (errors.hasErrors()) {
        errors.reject("retry", new Object[] {3}, "Try again");
        redirect.addFlashAttribute("errors", errors);
      }
      redirect.addFlashAttribute("note", "Saved für " + order.name).addAttribute("step", 2);
      return "redirect:/notice";
    }

    @PostMapping("/order/done")
    @ResponseBody
    String done(@ModelAttribute Order order, SessionStatus status) {
      status.setComplete();
      return order.count + " for " + order.name;
    }
  }

  @RestController
  static class Pages {
    @Autowired Cart cart;

    @GetMapping("/notice")
    String notice(Model model) {
      StringBuilder text = new StringBuilder().append(model.getAttribute("note"));
      if (model.getAttribute("errors") instanceof BindingResult errors) {
        FieldError count = errors.getFieldError("count");
        ObjectError global = errors.getGlobalError();
        text.append("; " + count.getCode() + " " + count.getRejectedValue());
        text.append("; " + global.getDefaultMessage() + " " + global.getArguments()[0]);
      }
      return text.toString();
    }

    @RequestMapping("/cart")
    String cart(@RequestParam Optional<String> add) {
      add.ifPresent(cart::add);
      return cart.describe();
    }

    @GetMapping("/locale")
    String locale(Locale current) {
      return current.toLanguageTag();
    }

    @PostMapping("/leave")
    void leave(HttpSession session) {
      session.invalidate();
    }
  }
}
