package tags;

import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.propertyeditors.CustomDateEditor;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class Pages {
  @ModelAttribute
  void choices(Model model) {
    model.addAttribute("allSizes", Order.Size.values());
    model.addAttribute("allShops", List.of(new Order.Shop(1), new Order.Shop(2)));
    model.addAttribute("byNumber", new TreeMap<>(Map.of(2, "two", 3, "<three>")));
    model.addAttribute("byShop", Map.of(new Order.Shop(2), new Order.Shop(9)));
    model.addAttribute("someDay", LocalDate.of(2020, 3, 4));
  }

  @InitBinder
  void dates(WebDataBinder binder) {
    binder.registerCustomEditor(Date.class, new CustomDateEditor(new SimpleDateFormat("yyyy.MM.dd"), true));
  }

  @RequestMapping("/bound/{page}")
  String bound(@PathVariable String page, Order order, BindingResult result) {
    if ("bad".equals(order.getName())) {
      result.rejectValue("name", "short");
      result.reject("closed");
      result.rejectValue("name", "odd");
      result.rejectValue("lines[0].item", "absent", "No item");
      result.rejectValue("first.item", "odd");
    }
    return page;
  }

  /** Shows an object that no request was bound to. */
  @GetMapping("/unbound/{page}")
  ModelAndView unbound(@PathVariable String page) {
    Order order = new Order();
    order.setName("Ann");
    order.setCount(3);
    order.setSize(Order.Size.LARGE);
    order.setPlaced(new Date(1_700_000_000_000L - 36_000_000));
    order.setNumbers(List.of(2, 3));
    return new ModelAndView(page, "order", order);
  }
}
