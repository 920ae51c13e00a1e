package io.foyer.integration.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PutMapping;
import io.foyer.annotation.RestController;
import io.foyer.integration.Client;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a release stores in a session opens in every later one. Each release that changes a format
 * adds the file that this test leaves in {@code target/session.ser}; none is ever changed.
 */
class StoredSessionsTest {
  /** Lets the test take a session's attributes out, and put them in, as a store does. */
  @RestController
  static class Store {
    @GetMapping("/session")
    byte[] save(HttpSession session) throws IOException {
      Map<String, Object> attributes = new TreeMap<>();
      for (String name : Collections.list(session.getAttributeNames())) {
        attributes.put(name, session.getAttribute(name));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(attributes);
      }
      return bytes.toByteArray();
    }

    @PutMapping("/session")
    void load(String release, HttpSession session) throws Exception {
      try (ObjectInputStream in =
          new ObjectInputStream(getClass().getResourceAsStream(release + ".ser"))) {
        ((Map<?, ?>) in.readObject())
            .forEach((name, value) -> session.setAttribute((String) name, value));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1.0.0, JETTY", "1.0.0, TOMCAT"})
  void aSessionOfAnEarlierReleaseGoesOn(String release, TestServer server) {
    try (RunningApp app = server.start(Checkout.class, Store.class)) {
      Client browser = app.browser();
      Checkout.ABANDONED.clear();
      assertThat(browser.put("/session?release=" + release).send().status()).isEqualTo(200);

      assertThat(browser.get("/notice").send()).hasToString("200 null");
      assertThat(browser.get("/notice?step=2").send())
          .hasToString("200 Saved für Ada; typeMismatch many; Try again 3");
      assertThat(browser.get("/locale").send()).hasToString("200 de-AT");
      assertThat(browser.get("/cart?add=jam").send())
          .hasToString("200 [tea, jam] by GET /app/cart");
      assertThat(browser.post("/order/done?count=2").send()).hasToString("200 2 for Ada");
      browser.post("/leave").send();
      assertThat(Checkout.ABANDONED).containsExactly("[tea, jam]");
    }
  }

  @Test
  void aSessionIsSmallAndNamesOnlyTheClassesOfTheFormat() throws Exception {
    byte[] stored;
    try (RunningApp app = TestServer.JETTY.start(Checkout.class, Store.class)) {
      Client browser = app.browser();
      browser.post("/cart?add=tea&locale=de_AT").send();
      browser.post("/order?name=Ada&count=many").send();
      stored = browser.get("/session").send().bytes();
    }
    Files.write(Path.of("target/session.ser"), stored);

    Set<String> classes = new TreeSet<>();
    Map<?, ?> attributes;
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(stored)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            classes.add(type.getName());
            return super.resolveClass(type);
          }
        }) {
      attributes = (Map<?, ?>) in.readObject();
    }
    assertThat(stored).hasSizeLessThan(3000);
    assertThat(attributes.keySet().toArray())
        .containsExactly(
            "io.foyer.flashMaps",
            "io.foyer.locale",
            "io.foyer.onSessionEnd.scopedTarget.cart",
            "io.foyer.sessionAttributes.v1." + Checkout.Wizard.class.getName(),
            "order",
            "scopedTarget.cart");
    assertThat(classes)
        .filteredOn(name -> name.contains("io.foyer") && !name.contains("Checkout"))
        .containsExactly(
            "[Lio.foyer.dispatch.FlashMap;",
            "io.foyer.beans.internal.Disposal",
            "io.foyer.beans.internal.Forwarder",
            "io.foyer.config.scope.Current",
            "io.foyer.config.scope.ScopedTarget",
            "io.foyer.dispatch.FlashMap$Stored",
            "io.foyer.dispatch.SessionEnd",
            "io.foyer.message.DefaultMessageSourceResolvable",
            "io.foyer.validation.StoredBindingResult");
  }
}
