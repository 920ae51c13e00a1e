package setup.web;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import setup.Tenant;

@RestController
public class Api {
  @GetMapping(path = "/tenant", produces = "text/plain")
  String tenant(Tenant tenant) {
    return "tenant " + tenant.id();
  }

  @GetMapping(path = "/format", produces = {"text/plain", "text/csv", "application/json"})
  String format() {
    return "1";
  }

  @GetMapping("/never")
  DeferredResult<String> never() {
    return new DeferredResult<>();
  }

  @GetMapping(path = {"/early/site.css", "/fresh/own.css"}, produces = "text/csv")
  String beforeOrAfterResources() {
    return "controller";
  }
}
