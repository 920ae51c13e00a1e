package shop.web;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
public class Top {
  @RequestMapping("/relative")
  public void relative() {}
}
