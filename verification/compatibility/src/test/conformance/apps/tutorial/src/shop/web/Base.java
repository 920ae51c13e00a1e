package shop.web;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** The base class that many applications give their controllers. */
public abstract class Base<T> {
  @Autowired protected HttpSession session;
  @Autowired protected ServletContext application;
  protected HttpServletRequest request;

  @ModelAttribute
  public void remember(HttpServletRequest request) {
    this.request = request;
  }

  @RequestMapping("echo")
  @ResponseBody
  public String echo(T form) {
    return form.toString();
  }

  @ExceptionHandler
  public String failed(IllegalStateException failure, HttpServletRequest request) {
    request.setAttribute("extra", failure.getMessage());
    return "show";
  }
}
