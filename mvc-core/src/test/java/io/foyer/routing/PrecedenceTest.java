package io.foyer.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The winners are those that Spring MVC chose for the same routes and requests. */
class PrecedenceTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/json         | text/plain       | */*
      text/plain               | application/json | text/plain, application/json
                               | text/plain       | */*
      text/plain               |                  | text/*
                               | text/plain       | text/html, */*;q=0.8
      text/plain               |                  | text/html, text/plain;q=0.5
      text/csv text/plain      | text/plain       | */*
      text/csv                 | text/plain application/json | */*
      text/plain               | text/*           | */*
      text/*                   | text/plain       | text/csv
      text/plain;v=1           | text/plain;v=2   | text/plain
      text/plain;v=2           | text/plain;v=1   | text/plain;v=2
      text/plain;charset=UTF-8 | text/plain       | text/plain
      text/plain               | text/plain;charset=UTF-8 | text/plain;charset=ISO-8859-1
      !text/plain              | text/plain       | text/csv
      """)
  void producesDecides(String winner, String loser, String accept) {
    assertWins(
        Sample.route("", "/", "", "", winner),
        Sample.route("", "/", "", "", loser),
        new Sample("GET", Map.of(), "a/b", accept));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      text/csv                 | text/*      | TEXT/CSV
      !text/plain              |             | application/json
                               | !text/plain | text/plain
      */*                      |             | application/json
      text/plain;charset=UTF-8 | text/plain  | text/plain
      text/plain               | text/plain;charset=UTF-8 | text/plain;charset=ISO-8859-1
      """)
  void consumesDecides(String winner, String loser, String contentType) {
    assertWins(
        Sample.route("", "/", "", winner, ""),
        Sample.route("", "/", "", loser, ""),
        new Sample("POST", Map.of(), contentType, "*/*"));
  }

  @ParameterizedTest
  @CsvSource({"a=1,a", "a !b,a=1", "a,", "a!=2,", "button,", ",a!=1"})
  void paramsDecide(String winner, String loser) {
    assertWins(
        Sample.route("", "/", winner, "", ""),
        Sample.route("", "/", loser, "", ""),
        new Sample("GET", Map.of("a", "1", "button.x", "3"), "a/b", "*/*"));
  }

  @ParameterizedTest
  @CsvSource({"HEAD,GET,HEAD", "GET,,HEAD", "PUT,,PUT", ",GET,PROPFIND"})
  void theMethodDecides(String winner, String loser, String method) {
    assertWins(Sample.route(winner, "/"), Sample.route(loser, "/"), Sample.of(method));
  }

  private static void assertWins(Route winner, Route loser, Question question) {
    assertThat(new RouteTrie(List.of(winner, loser)).best("/", question)).isSameAs(winner);
    assertThat(new RouteTrie(List.of(loser, winner)).best("/", question)).isSameAs(winner);
  }

  @ParameterizedTest
  @CsvSource({
    "/a,b,/a/b",
    "/a/,/b,/a/b",
    "/a,/,/a/",
    "/a/,'',/a/",
    "/a,/a,/a/a",
    "/a/*,x,/a/x",
    "/a/**,/x,/a/x",
    "/a/*,/a/x,/a/x",
    "/*.html,/x,/x.html",
    "/*.html,/x.html,/x.html",
    "/*.do,/x.*,/x.do",
    "/{a},/x,/{a}/x",
    "/a*,/x,/a*/x"
  })
  void theClassPatternCombinesWithTheMethodPattern(
      String ofClass, String ofMethod, String combined) {
    assertThat(ControllerReader.combine(ofClass, ofMethod)).isEqualTo(combined);
  }
}
