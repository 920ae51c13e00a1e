package com.example.bookshelf.web;

import static java.util.Objects.requireNonNullElse;

import com.example.bookshelf.service.Accounts;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PostMapping;
import io.foyer.dispatch.Model;
import io.foyer.validation.BindingResult;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;

/** Signs in and out. */
@Controller
class LoginController {
  record LoginForm(@NotBlank String name, @NotBlank String password) {}

  private final Accounts accounts;

  LoginController(Accounts accounts) {
    this.accounts = accounts;
  }

  @ModelAttribute("demo")
  Accounts.Login demo() {
    return accounts.demo();
  }

  @GetMapping("/login")
  String form(Model model) {
    model.addAttribute("loginForm", new LoginForm("", ""));
    return "login";
  }

  @PostMapping("/login")
  String login(@Valid LoginForm form, BindingResult errors, HttpServletRequest request) {
    if (!errors.hasErrors() && !accounts.accepts(form.name(), form.password())) {
      errors.reject("login.refused");
    }
    if (errors.hasErrors()) {
      return "login";
    }
    // Whoever knew the session's id or token before the login must not share in it.
    HttpSession session = request.getSession();
    request.changeSessionId();
    CsrfGuard.renew(session);
    session.setAttribute(LoginInterceptor.USER, form.name());

    Object wanted = session.getAttribute(LoginInterceptor.WANTED);
    session.removeAttribute(LoginInterceptor.WANTED);
    return "redirect:" + requireNonNullElse(wanted, "/");
  }

  @PostMapping("/logout")
  String logout(HttpSession session) {
    session.invalidate();
    return "redirect:/";
  }
}
