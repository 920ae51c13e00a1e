package io.foyer.integration.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.integration.Reply;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One browser, whose requests go now to one node and now to the other. */
class TwoNodesTest {
  private final JdbcDataSource database = new JdbcDataSource();
  private Node a;
  private Node b;
  private String cookie = "none=yet";

  @BeforeEach
  void start() throws Exception {
    database.setURL("jdbc:h2:mem:sessions;DB_CLOSE_DELAY=-1");
    a = new Node("a", database);
    b = new Node("b", database);
  }

  @AfterEach
  void stop() {
    a.close();
    b.close();
  }

  private String ask(Node node, String method, String path) throws InterruptedException {
    node.letRequestEnd();
    String text = send(node, method, path);
    node.awaitEndOfRequest();
    return text;
  }

  private String send(Node node, String method, String path) {
    Reply reply = node.client().request(method, path).header("Cookie", cookie).send();
    for (String set : reply.headers("Set-Cookie")) {
      cookie = set.split(";", 2)[0];
    }
    assertThat(reply.status()).as("%s", reply).isIn(200, 302);
    return reply.text();
  }

  @Test
  void aFlashMessageIsShownOnceWhicheverNodeIsAsked() throws Exception {
    ask(a, "POST", "/order?name=Ada&count=many");

    assertThat(ask(b, "GET", "/notice?step=2"))
        .isEqualTo("Saved für Ada; typeMismatch many; Try again 3");
    assertThat(ask(a, "GET", "/notice?step=2")).isEqualTo("null");
  }

  @Test
  void aWizardGoesBackAndForthAndEndsOnBoth() throws Exception {
    ask(a, "POST", "/order?name=Ada");
    ask(b, "POST", "/order?count=2");

    assertThat(ask(a, "POST", "/order/done")).isEqualTo("2 for Ada");
    assertThat(ask(b, "POST", "/order/done")).isEqualTo("0 for null");
  }

  @Test
  void aSessionBeanKeepsEveryChangeAndIsDestroyedWhereItsSessionEnds() throws Exception {
    Checkout.ABANDONED.clear();
    ask(a, "POST", "/cart?add=tea");
    ask(b, "POST", "/cart?add=jam");

    assertThat(ask(a, "GET", "/cart")).isEqualTo("[tea, jam] by GET /app/cart");
    assertThat(Checkout.ABANDONED).isEmpty();
    ask(b, "POST", "/leave");
    assertThat(Checkout.ABANDONED).containsExactly("[tea, jam]");
  }

  @Test
  void aChangeToASessionBeanIsStoredBeforeTheClientHearsOfIt() throws Exception {
    ask(a, "POST", "/cart?add=tea");
    send(a, "POST", "/cart?add=jam");

    assertThat(ask(b, "GET", "/cart")).isEqualTo("[tea, jam] by GET /app/cart");
  }

  @Test
  void aChosenLocaleHoldsOnTheOtherNode() throws Exception {
    ask(a, "GET", "/locale?locale=de_AT");

    assertThat(ask(b, "GET", "/locale")).isEqualTo("de-AT");
  }

  @Test
  void everythingSurvivesARestartOfBothNodes() throws Exception {
    ask(a, "POST", "/cart?add=tea&locale=de_AT");
    ask(b, "POST", "/order?name=Ada&count=2");

    stop();
    start();

    assertThat(ask(a, "GET", "/notice?step=2")).isEqualTo("Saved für Ada");
    assertThat(ask(b, "GET", "/cart")).isEqualTo("[tea] by GET /app/cart");
    assertThat(ask(a, "GET", "/locale")).isEqualTo("de-AT");
    assertThat(ask(b, "POST", "/order/done")).isEqualTo("2 for Ada");
  }
}
