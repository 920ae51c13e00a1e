package handlers;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/data")
class Data {
  record Item(@NotBlank String name) {}

  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(method = RequestMethod.GET, produces = "text/csv")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @interface Csv {
    @AliasFor(annotation = RequestMapping.class, attribute = "path")
    String value();
  }

  @Csv("/composed")
  String composed() {
    return "a,b";
  }

  @GetMapping("/matrix/{a}/{b}")
  List<Object> matrix(
      @MatrixVariable(pathVar = "a") int q,
      @MatrixVariable(name = "c", required = false) List<String> colours,
      @MatrixVariable MultiValueMap<String, String> all,
      @MatrixVariable(pathVar = "b") Map<String, String> ofB) {
    return Arrays.asList(q, colours, all, ofB);
  }

  @GetMapping("/ambiguous/{a}/{b}")
  String ambiguous(@MatrixVariable(defaultValue = "none") String q) {
    return q;
  }

  @GetMapping("/ids/{ids}")
  List<Long> ids(@PathVariable List<Long> ids) {
    return ids;
  }

  @GetMapping("/optional")
  List<Object> optional(
      Optional<Integer> n,
      @RequestParam Optional<List<Integer>> many,
      @RequestHeader("X-A") Optional<String> a,
      @CookieValue Optional<String> c) {
    return List.of(n.toString(), many.toString(), a.toString(), c.toString());
  }

  @GetMapping("/brackets")
  List<String> brackets(@RequestParam List<String> id) {
    return id;
  }

  @GetMapping("/defaults")
  List<Object> defaults(
      @RequestParam(defaultValue = "") List<String> a,
      @RequestParam(defaultValue = "1,2") int[] b,
      @RequestParam(defaultValue = "") String c,
      @RequestParam(defaultValue = "${absent:7}") Integer d) {
    return Arrays.asList(a, b, c, d);
  }

  @GetMapping("/blank")
  String blank(@RequestParam Integer n) {
    return "" + n;
  }

  @GetMapping("/header-map")
  List<Object> headerMap(
      @RequestHeader Map<String, String> one,
      @RequestHeader MultiValueMap<String, String> all,
      @RequestHeader("X-A") String joined) {
    return Arrays.asList(one.get("X-A"), all.get("X-A"), joined);
  }

  @GetMapping("/cookie")
  String cookie(@CookieValue String c) {
    return c;
  }

  @GetMapping("/value")
  String value(@Value("${absent:3}") int n) {
    return "" + n;
  }

  @GetMapping("/principal")
  String principal(Principal who) {
    return "" + who;
  }

  @GetMapping("/link")
  List<String> link(UriComponentsBuilder base) {
    return List.of(
        base.path("/x").toUriString(),
        ServletUriComponentsBuilder.fromCurrentRequest()
            .path("/{id}")
            .buildAndExpand(7)
            .toUriString());
  }

  @PostMapping("/reader")
  String reader(Reader reader) throws IOException {
    return "" + (char) reader.read();
  }

  @PostMapping("/optional-body")
  String optionalBody(@RequestBody Optional<Item> item) {
    return item.toString();
  }

  @PostMapping("/required")
  Item required(@RequestBody Item item) {
    return item;
  }

  @PostMapping("/entity")
  String entity(HttpEntity<Item> entity) {
    return "" + entity.getBody();
  }

  @PostMapping("/form")
  Map<String, List<String>> form(@RequestBody MultiValueMap<String, String> form) {
    return form;
  }

  @PostMapping("/same-form")
  MultiValueMap<String, String> sameForm(@RequestBody MultiValueMap<String, String> form) {
    return form;
  }

  @PostMapping("/each")
  String each(@RequestBody List<@Valid Item> items) {
    return "fine";
  }

  @PostMapping("/valid-list")
  String validList(@Valid @RequestBody List<Item> items) {
    return "fine";
  }

  @PostMapping("/mixed")
  String mixed(@Valid @RequestBody Item item, BindingResult result, @RequestParam @Min(1) int n) {
    return "errors " + result.getErrorCount();
  }

  @GetMapping("/preset")
  Item preset(HttpServletResponse response) {
    response.setContentType("application/vnd.a+json");
    return new Item("a");
  }

  @GetMapping("/typed")
  ResponseEntity<String> typed() {
    return ResponseEntity.ok().contentType(MediaType.TEXT_HTML).body("<p>a</p>");
  }

  @GetMapping("/maybe")
  Optional<Item> maybe(String name) {
    return Optional.ofNullable(name).map(Item::new);
  }

  @GetMapping("/bytes")
  byte[] bytes() {
    return new byte[] {65};
  }

  @GetMapping("/object")
  Object object() {
    return "text";
  }

  @GetMapping("/view")
  ModelAndView view() {
    return new ModelAndView("page");
  }

  @GetMapping("/problem")
  ProblemDetail problem() {
    return ProblemDetail.forStatus(409);
  }

  @GetMapping("/error-entity")
  ResponseEntity<Item> errorEntity() {
    return ResponseEntity.status(404).body(new Item("none"));
  }

  @GetMapping("/modified")
  ResponseEntity<String> modified() {
    return ResponseEntity.ok().lastModified(1_000_000_000_000L).body("text");
  }

  @PutMapping("/tagged")
  ResponseEntity<String> put() {
    return ResponseEntity.ok().eTag("v1").body("put");
  }

  @GetMapping(path = "/resource", produces = "text/plain")
  ResponseEntity<Resource> resource(boolean once) {
    byte[] bytes = "0123456789".getBytes();
    return ResponseEntity.ok(
        once
            ? new InputStreamResource(new ByteArrayInputStream(bytes))
            : new ByteArrayResource(bytes));
  }

  @GetMapping("/any-resource")
  Resource anyResource() {
    return new ByteArrayResource("{}".getBytes());
  }

  @RestController
  @RequestMapping("/advised")
  static class Advised {
    @PostMapping("/item")
    Item item(@RequestBody Item item) {
      return item;
    }

    @GetMapping("/null")
    Item nothing() {
      return null;
    }

    @GetMapping("/void")
    void none() {}

    @GetMapping("/entity")
    ResponseEntity<Item> entity() {
      return ResponseEntity.ok(new Item("e"));
    }

    @GetMapping("/fails")
    Item fails() {
      throw new IllegalStateException();
    }

    @ExceptionHandler
    Item failed(IllegalStateException e) {
      return new Item("failed");
    }
  }

  @ControllerAdvice(assignableTypes = Advised.class)
  static class Envelope extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {
    public boolean supports(MethodParameter p, Class<? extends HttpMessageConverter<?>> c) {
      return true;
    }

    public Object beforeBodyWrite(
        Object body,
        MethodParameter p,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> c,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      response.getHeaders().add("X-App-Method", p.getMethod().getName() + " " + type);
      return Collections.singletonMap("data", body);
    }

    public boolean supports(MethodParameter p, Type t, Class<? extends HttpMessageConverter<?>> c) {
      return true;
    }

    public Object afterBodyRead(
        Object body,
        HttpInputMessage m,
        MethodParameter p,
        Type t,
        Class<? extends HttpMessageConverter<?>> c) {
      return new Item(((Item) body).name() + "!");
    }

    public Object handleEmptyBody(
        Object body,
        HttpInputMessage m,
        MethodParameter p,
        Type t,
        Class<? extends HttpMessageConverter<?>> c) {
      return new Item("empty");
    }
  }
}
