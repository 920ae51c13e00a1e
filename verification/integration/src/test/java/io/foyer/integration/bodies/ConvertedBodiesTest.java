package io.foyer.integration.bodies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.config.EnableWebMvc;
import io.foyer.http.ContentDisposition;
import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseEntity;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.io.ByteArrayResource;
import io.foyer.io.Resource;
import io.foyer.json.Jackson2ObjectMapperBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class ConvertedBodiesTest {
  private static RunningApp app;

  @Parameter TestServer server;

  interface Public {}

  record Account(@JsonView(Public.class) String userName, String secret) {}

  @Configuration
  @EnableWebMvc
  static class Config {
    @Bean
    ObjectMapper mapper() {
      return Jackson2ObjectMapperBuilder.json()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .build();
    }
  }

  interface Accounts {
    @GetMapping("/inherited")
    @JsonView(Public.class)
    Account inherited();
  }

  @RestController
  static class Api implements Accounts {
    @Override
    public Account inherited() {
      return new Account("a", "s");
    }

    @PostMapping("/out")
    @JsonView(Public.class)
    ResponseEntity<List<Account>> out(@RequestBody Account account) {
      return ResponseEntity.ok(List.of(account));
    }

    @PostMapping("/in")
    Account in(@JsonView(Public.class) @RequestBody Account account) {
      return account;
    }

    @PostMapping("/any")
    Object any(@RequestBody Object value) {
      return value;
    }

    @GetMapping("/download")
    ResponseEntity<Resource> download(@RequestParam String name) {
      return ResponseEntity.ok()
          .contentType(MediaType.APPLICATION_OCTET_STREAM)
          .header(
              HttpHeaders.CONTENT_DISPOSITION,
              ContentDisposition.attachment().filename(name).build().toString())
          .body(new ByteArrayResource("0123".getBytes(UTF_8)));
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app =
        server
            .deploy(Config.class, Api.class)
            .initParam("foyer.limits.json-depth", "3")
            .initParam("foyer.limits.body-bytes", "100")
            .start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @Test
  void theMapperBeanAndViewsApply() {
    String account = "{\"user_name\":\"a\",\"secret\":\"s\"}";

    assertThat(app.post("/out").json(account).send()).hasToString("200 [{\"user_name\":\"a\"}]");
    assertThat(app.get("/inherited").send()).hasToString("200 {\"user_name\":\"a\"}");
    assertThat(app.post("/in").json(account).send())
        .hasToString("200 {\"user_name\":\"a\",\"secret\":null}");
  }

  @Test
  void aLimitIsNamed() {
    assertThat(app.post("/any").json("[[[]]]").send()).hasToString("200 [[[]]]");
    assertThat(app.post("/any").json("[[[[]]]]").send().toString())
        .startsWith("400")
        .contains("More than 3 levels of nesting in a JSON body");
    assertThat(app.post("/any").json("[" + "1,".repeat(100) + "1]").chunked().send().toString())
        .startsWith("413")
        .contains("More than 100 bytes");
    assertThat(app.post("/any").json("1").header("Accept", "a/b,".repeat(51)).send().toString())
        .startsWith("400")
        .contains("More than 50 entries in the Accept header");
  }

  @Test
  void aDownloadNameStaysInItsHeader() {
    Reply reply =
        app.get("/download?name=%E6%96%87%0D%0AX-Added:%201").header("Range", "bytes=1-2").send();

    assertThat(reply).hasToString("206 12");
    assertThat(reply.header("Content-Disposition"))
        .isEqualTo(
            "attachment; filename=\"___X-Added: 1\"; filename*=UTF-8''%E6%96%87%0D%0AX-Added%3A%201");
    assertThat(reply.headers("X-Added")).isEmpty();
  }
}
