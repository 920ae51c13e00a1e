package io.foyer.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissesTest {
  private static final List<Route> ROUTES =
      List.of(
          Sample.route("GET", "/orders/{id}"),
          Sample.route("GET", "/folder/"),
          Sample.route("GET", "/shop/cart"),
          Sample.route("POST", "/import", "", "text/csv", ""),
          Sample.route("GET", "/report", "", "", "text/csv"),
          Sample.route("GET", "/search", "q", "", ""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET  | /orders/7/     | GET /orders/{id} (Object): the request has a trailing slash; see foyer.trailing-slash
      GET  | /folder        | GET /folder/ (Object): the request lacks the trailing slash
      GET  | /ORDERS/7      | GET /orders/{id} (Object): the letter case differs
      GET  | /oredrs/7      | GET /orders/{id} (Object): the path is similar; did you mean /orders/7?
      PUT  | /orders/7      | GET /orders/{id} (Object): it does not take PUT
      GET  | /cart          | GET /shop/cart (Object): the pattern repeats /shop, which belongs to the context path or servlet mapping
      GET  | /shop/orders/7 | GET /orders/{id} (Object): the request has an extra /shop; the application is at /shop/
      GET  | /search.do     | GET /search params(q) (Object): the request ends in .do
      GET  | /search        | GET /search params(q) (Object): the parameter condition q does not hold
      POST | /import        | POST /import consumes(text/csv) (Object): the Content-Type is text/plain
      GET  | /report        | GET /report produces(text/csv) (Object): the request accepts only text/html
      """)
  void namesTheRouteAndWhyItMissed(String method, String path, String line) {
    assertThat(explain(ROUTES, method, path)).containsExactly(line);
  }

  @Test
  void saysNothingWhenNothingIsNear() {
    assertThat(explain(ROUTES, "GET", "/weather")).isEmpty();
  }

  @Test
  void listsAtMostFiveRoutes() {
    List<Route> routes =
        IntStream.range(0, 1000).mapToObj(i -> Sample.route("GET", "/route" + i)).toList();

    assertThat(explain(routes, "GET", "/route")).hasSize(5);
  }

  private static List<String> explain(List<Route> routes, String method, String path) {
    return NearMisses.of(
        routes,
        new RouteTrie(routes),
        path,
        "/shop",
        new Sample(method, Map.of(), "text/plain", "text/html"));
  }
}
