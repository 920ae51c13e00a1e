package io.foyer.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /a/{x}/c /a/b/{y}                    | GET /a/b/c
      /a/{x}/c /a/b/{y} /a/b/c             |
      /{x} /{y} /7                         | GET /x
      /* /* /{x}                           | GET /
      /a/** /a/{*r} /a /a/*                | GET /a/7/7
      /?b /a?                              | GET /ab
      /*.png /*.gif                        |
      /{a:\\d+} /{b}                       |
      /{a:\\d+} /{b:\\w+}                  |
      /{a:\\d{3}} /{b:\\d{3}}              | GET /777
      /{a:[a-f]{2}-\\d} /{b:[a-f]{2}-\\d}  | GET /aa-7
      /{a:é+} /{b:é+}                      | GET /{a:é+}
      /{a:\\d+}/c /b/{c:\\d+}              |
      """)
  void showsARequestExactlyWhenPathsTie(String patterns, String request) {
    assertThat(
            tie(
                Sample.words(patterns).stream()
                    .map(pattern -> Sample.route("GET", pattern))
                    .toList()))
        .isEqualTo(request);
  }

  @ParameterizedTest
  @CsvSource({
    "save,cancel,",
    "a=1,a=2,",
    "a,!a,",
    "a,!b,GET /?a",
    "a=1,a=1,GET /?a=1",
    "a!=1,a!=2,GET /"
  })
  void onlyParametersThatOneRouteAsksForMakeATie(String first, String second, String request) {
    assertThat(
            tie(
                List.of(
                    Sample.route("GET", "/", first, "", ""),
                    Sample.route("GET", "/", second, "", ""))))
        .isEqualTo(request);
  }

  @Test
  void showsTheMediaTypesThatTie() {
    assertThat(
            tie(
                List.of(
                    Sample.route("POST", "/", "", "text/csv text/plain", "a/b a/d"),
                    Sample.route("POST", "/", "", "text/plain", "a/c a/d"))))
        .isEqualTo("POST / with Content-Type: text/plain and Accept: a/d");
  }

  private static String tie(List<Route> routes) {
    List<String> reports = Ties.find(routes, new RouteTrie(routes), Rivals.among(routes));
    return reports.isEmpty()
        ? null
        : reports.get(0).substring(0, reports.get(0).indexOf(" matches two handlers"));
  }
}
