package shop.web;

import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.ServletRequestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.ContextLoader;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;
import shop.service.Catalog;

@RestController
@RequestMapping("${shop.admin}")
public class Values {
  @Autowired private Catalog catalog;

  @GetMapping("home")
  String home() {
    return catalog.describe();
  }

  @GetMapping("root")
  Object root() {
    return ContextLoader.getCurrentWebApplicationContext().getBean("stage");
  }

  @GetMapping("sku/{sku}")
  String sku(@PathVariable Sku sku) {
    return sku.toString();
  }

  @GetMapping("plain")
  String plain(Integer[] ids, boolean flag, Long id, String[] names, BigDecimal price) {
    return Arrays.asList(Arrays.toString(ids), flag, id, Arrays.toString(names), price).toString();
  }

  @GetMapping("date")
  String date(Date day) {
    return new SimpleDateFormat("yyyy-MM-dd HH:mm").format(day);
  }

  @GetMapping("stamp")
  String stamp(java.sql.Timestamp at) {
    return String.valueOf(at);
  }

  @RequestMapping("raw")
  @SuppressWarnings("rawtypes")
  Map raw(@RequestParam HashMap all, @RequestParam(required = false) List ids) {
    return Map.of("all", all, "ids", String.valueOf(ids));
  }

  @RequestMapping("objects")
  Object objects(@RequestParam Map<String, Object> all) {
    all.put("added", 1);
    return all;
  }

  @RequestMapping("list")
  Object list(ArrayList<String> names) {
    return names;
  }

  @RequestMapping("model")
  Object model(HashMap<String, Object> model) {
    model.put("a", 1);
    return model;
  }

  @RequestMapping("map")
  Map<String, Object> map(Map<String, Object> model) {
    model.put("a", 1);
    return model;
  }

  @RequestMapping("model-map")
  ModelMap modelMap(ModelMap model) {
    return model.addAttribute("a", 1);
  }

  @RequestMapping("any-model")
  Object anyModel(Model model) {
    return model.addAttribute("a", 1);
  }

  @GetMapping("item-{id}-{page}.html")
  String item(@PathVariable int id, @PathVariable("page") Integer page) {
    return id + "/" + page;
  }

  @GetMapping({"page", "page/{number}"})
  String page(@PathVariable Optional<Integer> number) {
    return number.toString();
  }

  @GetMapping("query/a={a}&b={b}")
  String query(@PathVariable String a, @PathVariable String b) {
    return a + b;
  }

  @GetMapping(value = "html", produces = "text/html; charset=utf-8")
  String html() {
    return "中文";
  }

  @GetMapping(value = "quoted", produces = {"application/json;charset=UTF-8"})
  String quoted() {
    return "ok";
  }

  @RequestMapping(value = "headers", headers = "Accept=application/json")
  List<Integer> headers() {
    return List.of(1);
  }

  @RequestMapping(value = "action", params = "method=add")
  boolean add() {
    return true;
  }

  @RequestMapping("action")
  int other() {
    return 0;
  }

  @PostMapping("text")
  String text(@RequestBody String body, @RequestParam(defaultValue = "") String a) {
    return body + "|" + a;
  }

  @PostMapping("number")
  long number(@RequestBody Long[] ids) {
    return ids.length;
  }

  @PostMapping("upload")
  String upload(MultipartFile photo, Order order, HttpServletRequest request) {
    MultipartHttpServletRequest parts = (MultipartHttpServletRequest) request;
    return (photo == null ? "none" : photo.getOriginalFilename() + photo.isEmpty()) + order.getName() + parts.getFileMap().keySet();
  }

  @GetMapping("download")
  ResponseEntity<byte[]> download() {
    HttpHeaders headers = new HttpHeaders();
    headers.setContentDispositionFormData("attachment", "a.txt");
    headers.setContentType(MediaType.APPLICATION_OCTET_STREAM);
    return new ResponseEntity<>(new byte[] {65}, headers, HttpStatus.CREATED);
  }

  @GetMapping("view")
  ModelAndView view() {
    return new ModelAndView("show").addObject("value", "rest");
  }

  @GetMapping("old")
  String old(HttpServletRequest request) throws Exception {
    Cookie cookie = WebUtils.getCookie(request, "c");
    return ServletRequestUtils.getRequiredIntParameter(request, "n")
        + ServletRequestUtils.getStringParameter(request, "s", "-")
        + ServletRequestUtils.getBooleanParameter(request, "b", false)
        + ServletRequestUtils.getLongParameter(request, "l", 7)
        + ServletRequestUtils.getIntParameter(request, "i")
        + (cookie == null ? null : cookie.getValue())
        + WebUtils.getParametersStartingWith(request, "q_").keySet();
  }
}
