package io.foyer.test.result;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.cookie;
import static io.foyer.test.result.MockMvcResultMatchers.flash;
import static io.foyer.test.result.MockMvcResultMatchers.forwardedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.forwardedUrlPattern;
import static io.foyer.test.result.MockMvcResultMatchers.forwardedUrlTemplate;
import static io.foyer.test.result.MockMvcResultMatchers.handler;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrlPattern;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrlTemplate;
import static io.foyer.test.result.MockMvcResultMatchers.request;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.result.MockMvcResultMatchers.xpath;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.hasXPath;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.foyer.dispatch.Model;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.test.MockMvc;
import io.foyer.test.MvcResult;
import io.foyer.test.RequestBuilder;
import io.foyer.test.ResultMatcher;
import io.foyer.test.Shop;
import io.foyer.view.InternalResourceViewResolver;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each row has a matcher that passes, one that fails, and the failure's message. */
class MatchersTest {
  private static final MockMvc MVC =
      standaloneSetup(new Shop())
          .setViewResolvers(new InternalResourceViewResolver("/WEB-INF/", ".jsp"))
          .build();

  private MvcResult result;

  private void given(RequestBuilder request) throws Exception {
    result = MVC.perform(request).andReturn();
  }

  private DynamicTest row(ResultMatcher passes, ResultMatcher fails, String message) {
    MvcResult subject = result;
    return dynamicTest(
        message,
        () -> {
          passes.match(subject);
          assertThatThrownBy(() -> fails.match(subject))
              .isInstanceOf(AssertionError.class)
              .hasMessage(message.replace('\'', '"'));
        });
  }

  /** For a matcher without arguments, which needs another exchange to pass. */
  private DynamicTest rowPassingOn(RequestBuilder passesOn, ResultMatcher matcher, String message) {
    return row(ignored -> MVC.perform(passesOn).andExpect(matcher), matcher, message);
  }

  @TestFactory
  List<DynamicTest> statusAndReason() throws Exception {
    given(get("/closed"));
    return List.of(
        row(status().is(403), status().is(200), "Status: expected 200 but was 403"),
        row(
            status().is(greaterThan(400)),
            status().is(lessThan(400)),
            "Status: expected a value less than <400> but <403> was greater than <400>"),
        row(
            status().reason("Closed today"),
            status().reason("Open"),
            "Status reason: expected 'Open' but was 'Closed today'"),
        row(
            status().reason(startsWith("Closed")),
            status().reason(is("Open")),
            "Status reason: expected is 'Open' but was 'Closed today'"));
  }

  @TestFactory
  Stream<DynamicTest> everyNamedStatus() {
    Map<String, Integer> codes =
        new HashMap<>(
            Map.of(
                "movedtemporarily",
                302,
                "payloadtoolarge",
                413,
                "contenttoolarge",
                413,
                "requestentitytoolarge",
                413,
                "requesturitoolong",
                414,
                "unprocessableentity",
                422,
                "unprocessablecontent",
                422));
    for (HttpStatus status : HttpStatus.values()) {
      codes.put(status.name().replace("_", "").toLowerCase(Locale.ROOT), status.value());
    }
    return Arrays.stream(StatusResultMatchers.class.getMethods())
        .filter(method -> method.getName().matches("is.+"))
        .map(
            method ->
                dynamicTest(
                    method.getName(),
                    () -> {
                      String name = method.getName().substring(2).toLowerCase(Locale.ROOT);
                      boolean series = name.startsWith("xx", 1);
                      int code = series ? (name.charAt(0) - '0') * 100 + 99 : codes.get(name);
                      ResultMatcher matcher = (ResultMatcher) method.invoke(status());
                      matcher.match(withStatus(code));
                      assertThatThrownBy(() -> matcher.match(withStatus(600)))
                          .hasMessage(
                              "Status: expected %s but was 600",
                              series ? name.substring(0, 3) : code);
                    }));
  }

  private static MvcResult withStatus(int code) throws Exception {
    MvcResult result = MVC.perform(get("/shelf")).andReturn();
    result.getResponse().setStatus(code);
    return result;
  }

  @TestFactory
  List<DynamicTest> headers() throws Exception {
    given(get("/headers"));
    return List.of(
        row(
            header().string("many", "a"),
            header().string("Many", "b"),
            "Header 'Many': expected 'b' but was 'a'"),
        row(
            header().string("Many", is("a")),
            header().string("Few", is("a")),
            "Header 'Few': expected is 'a' but was null"),
        row(
            header().stringValues("Many", "a", "b"),
            header().stringValues("Many", "b", "a"),
            "Header 'Many': expected [b, a] but was [a, b]"),
        row(
            header().stringValues("Many", hasItem("b")),
            header().stringValues("Many", hasSize(1)),
            "Header 'Many': expected a collection with size <1> but collection size was <2>"),
        row(
            header().exists("Many"),
            header().exists("Few"),
            "Header 'Few': expected one but there is none"),
        row(
            header().doesNotExist("Few"),
            header().doesNotExist("Many"),
            "Header 'Many': expected none but was 'a'"),
        row(
            header().longValue("Count", 3),
            header().longValue("Count", 4),
            "Header 'Count': expected '4' but was '3'"),
        row(
            header().dateValue("Last-Modified", 86_400_999),
            header().dateValue("Last-Modified", 0),
            "Header 'Last-Modified': expected 1970-01-01T00:00:00Z but was 1970-01-02T00:00:00Z"));
  }

  @TestFactory
  List<DynamicTest> cookies() throws Exception {
    given(get("/headers"));
    return List.of(
        row(
            cookie().exists("id"),
            cookie().exists("no"),
            "Cookie 'no': expected one but there is none"),
        row(
            cookie().doesNotExist("no"),
            cookie().doesNotExist("id"),
            "Cookie 'id': expected none but was '7'"),
        row(
            cookie().value("id", "7"),
            cookie().value("id", "8"),
            "Value of cookie 'id': expected '8' but was '7'"),
        row(
            cookie().value("id", is("7")),
            cookie().value("id", is("8")),
            "Value of cookie 'id': expected is '8' but was '7'"),
        row(
            cookie().maxAge("id", 60),
            cookie().maxAge("id", 0),
            "Max-Age of cookie 'id': expected 0 but was 60"),
        row(
            cookie().maxAge("id", is(60)),
            cookie().maxAge("id", is(0)),
            "Max-Age of cookie 'id': expected is <0> but was <60>"),
        row(
            cookie().path("id", "/"),
            cookie().path("id", "/a"),
            "Path of cookie 'id': expected '/a' but was '/'"),
        row(
            cookie().path("id", is("/")),
            cookie().path("id", is("/a")),
            "Path of cookie 'id': expected is '/a' but was '/'"),
        row(
            cookie().domain("id", "localhost"),
            cookie().domain("id", "a"),
            "Domain of cookie 'id': expected 'a' but was 'localhost'"),
        row(
            cookie().domain("id", is("localhost")),
            cookie().domain("id", is("a")),
            "Domain of cookie 'id': expected is 'a' but was 'localhost'"),
        row(
            cookie().sameSite("id", "Lax"),
            cookie().sameSite("id", "None"),
            "SameSite of cookie 'id': expected 'None' but was 'Lax'"),
        row(
            cookie().sameSite("id", is("Lax")),
            cookie().sameSite("id", is("None")),
            "SameSite of cookie 'id': expected is 'None' but was 'Lax'"),
        row(
            cookie().secure("id", true),
            cookie().secure("id", false),
            "Secure of cookie 'id': expected false but was true"),
        row(
            cookie().httpOnly("id", true),
            cookie().httpOnly("id", false),
            "HttpOnly of cookie 'id': expected false but was true"),
        row(
            cookie().partitioned("id", false),
            cookie().partitioned("id", true),
            "Partitioned of cookie 'id': expected true but was false"),
        row(
            cookie().attribute("id", "samesite", "Lax"),
            cookie().attribute("id", "Priority", "High"),
            "Priority of cookie 'id': expected 'High' but was null"),
        row(
            cookie().attribute("id", "Priority", nullValue()),
            cookie().attribute("id", "Path", nullValue()),
            "Path of cookie 'id': expected null but was '/'"));
  }

  @TestFactory
  List<DynamicTest> text() throws Exception {
    given(get("/headers"));
    return List.of(
        row(content().string("ok"), content().string("no"), "Content: expected 'no' but was 'ok'"),
        row(
            content().string(containsString("k")),
            content().string(containsString("z")),
            "Content: expected a string containing 'z' but was 'ok'"),
        row(
            content().bytes(new byte[] {111, 107}),
            content().bytes(new byte[] {1}),
            "Content: expected [1] but was [111, 107]"),
        row(
            content().contentType("text/plain"),
            content().contentType("text/html"),
            "Content type: expected text/html but was text/plain;charset=ISO-8859-1"),
        row(
            content().contentType(new MediaType(MediaType.TEXT_PLAIN, ISO_8859_1)),
            content().contentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8)),
            "Content type: expected text/plain;charset=UTF-8 but was text/plain;charset=ISO-8859-1"),
        row(
            content().contentTypeCompatibleWith("text/*"),
            content().contentTypeCompatibleWith("image/*"),
            "Content type: expected one compatible with image/* but was text/plain;charset=ISO-8859-1"),
        row(
            content().encoding("iso-8859-1"),
            content().encoding("UTF-8"),
            "Character encoding: expected UTF-8 but was ISO-8859-1"),
        row(
            content().encoding(ISO_8859_1),
            content().encoding(UTF_8),
            "Character encoding: expected UTF-8 but was ISO-8859-1"),
        row(
            content().contentTypeCompatibleWith(MediaType.TEXT_PLAIN),
            content().contentTypeCompatibleWith(MediaType.TEXT_HTML),
            "Content type: expected one compatible with text/html but was text/plain;charset=ISO-8859-1"),
        rowPassingOn(
            get("/xml"), content().xml(new Shop().xml()), "Content: expected XML but was 'ok'"),
        rowPassingOn(get("/json"), content().json("{}"), "Content: expected JSON but was 'ok'"),
        rowPassingOn(get("/xml"), xpath("/book").exists(), "Content: expected XML but was 'ok'"),
        row(
            jsonPath("$").value("ok"),
            jsonPath("$.a").value("ok"),
            "JSON path '$.a': expected one but there is none"),
        rowPassingOn(get("/shelf"), view().name("books"), "View: expected one but there is none"),
        rowPassingOn(
            get("/shelf"), model().hasNoErrors(), "Model: expected one but there is none"));
  }

  @TestFactory
  List<DynamicTest> jsonDocuments() throws Exception {
    given(get("/json"));
    String all = result.getResponse().getContentAsString();
    return List.of(
        row(
            content().json("{title:'Émile', price:1.5}"),
            content().json("{size:{w:2}}"),
            "JSON at $.size.w: expected 2 but was 1"),
        row(
            content().json("{note:null}"),
            content().json("{other:null}"),
            "JSON at $.other: expected null but there is none"),
        row(
            content().json("{id:7}"),
            content().json("{id:'7'}"),
            "JSON at $.id: expected '7' but was 7"),
        row(
            content().json("{tags:['b','a']}"),
            content().json("{tags:['a']}"),
            "JSON at $.tags: expected 1 elements but there are 2"),
        row(
            content().json("{authors:[{name:'Jean'},{born:1712}]}"),
            content().json("{tags:['a','a']}"),
            "JSON at $.tags: expected an element like 'a' but there is none"),
        row(
            content().json(all, true),
            content().json("{id:7}", true),
            "JSON at $.title: expected none but was 'Émile'"),
        row(
            content().json(all, JsonCompareMode.STRICT),
            content().json("{tags:['b','a']}", JsonCompareMode.STRICT),
            "JSON at $.tags[0]: expected 'b' but was 'a'"));
  }

  @TestFactory
  List<DynamicTest> jsonPaths() throws Exception {
    given(get("/json"));
    return List.of(
        row(
            jsonPath("$.id").value(7L),
            jsonPath("$.id").value(8),
            "JSON path '$.id': expected 8 but was 7"),
        row(
            jsonPath("price").value(new BigDecimal("1.50")),
            jsonPath("price").value(1),
            "JSON path 'price': expected 1 but was 1.5"),
        row(
            jsonPath("$.id").value("7"),
            jsonPath("$.note").value("null"),
            "JSON path '$.note': expected 'null' but was null"),
        row(
            jsonPath("$.authors[?(@.born == %d)].name", 1712).value("Jean"),
            jsonPath("$.tags").value("a"),
            "JSON path '$.tags': expected 'a' but was ['a','b']"),
        row(
            jsonPath("$.tags").value(List.of("a", "b")),
            jsonPath("$.tags.length()").value(3),
            "JSON path '$.tags.length()': expected 3 but was 2"),
        row(
            jsonPath("$.tags", hasSize(2)),
            jsonPath("$.title", is("Emil")),
            "JSON path '$.title': expected is 'Emil' but was 'Émile'"),
        row(
            jsonPath("$.id", is(7L), Long.class),
            jsonPath("$.id", is(8L), Long.class),
            "JSON path '$.id': expected is <8L> but was <7L>"),
        row(
            jsonPath("$.id").value(is(7L), Long.class),
            jsonPath("$.id").value(is(9L), Long.class),
            "JSON path '$.id': expected is <9L> but was <7L>"),
        row(
            jsonPath("$.note").value(nullValue()),
            jsonPath("$.no").value(nullValue()),
            "JSON path '$.no': expected one but there is none"),
        row(
            jsonPath("$.none").exists(),
            jsonPath("$.note").exists(),
            "JSON path '$.note': expected a value but was null"),
        row(
            jsonPath("$..born").exists(),
            jsonPath("$..died").exists(),
            "JSON path '$..died': expected a value but was []"),
        row(
            jsonPath("$.note").doesNotExist(),
            jsonPath("$.id").doesNotExist(),
            "JSON path '$.id': expected none but was 7"),
        row(
            jsonPath("$..died").doesNotExist(),
            jsonPath("$.none").doesNotExist(),
            "JSON path '$.none': expected none but was []"),
        row(
            jsonPath("$.note").hasJsonPath(),
            jsonPath("$.no").hasJsonPath(),
            "JSON path '$.no': expected one but there is none"),
        row(
            jsonPath("$.no").doesNotHaveJsonPath(),
            jsonPath("$.note").doesNotHaveJsonPath(),
            "JSON path '$.note': expected none but was null"),
        row(
            jsonPath("$.none").isEmpty(),
            jsonPath("$.id").isEmpty(),
            "JSON path '$.id': expected an empty value but was 7"),
        row(
            jsonPath("$.tags").isNotEmpty(),
            jsonPath("$.none").isNotEmpty(),
            "JSON path '$.none': expected a value that is not empty but was []"),
        row(
            jsonPath("$.title").isString(),
            jsonPath("$.id").isString(),
            "JSON path '$.id': expected a string but was 7"),
        row(
            jsonPath("$.used").isBoolean(),
            jsonPath("$.id").isBoolean(),
            "JSON path '$.id': expected a boolean but was 7"),
        row(
            jsonPath("$.id").isNumber(),
            jsonPath("$.used").isNumber(),
            "JSON path '$.used': expected a number but was true"),
        row(
            jsonPath("$.tags").isArray(),
            jsonPath("$.id").isArray(),
            "JSON path '$.id': expected an array but was 7"),
        row(
            jsonPath("$.size").isMap(),
            jsonPath("$.id").isMap(),
            "JSON path '$.id': expected an object but was 7"));
  }

  @TestFactory
  List<DynamicTest> jsonPrefix() throws Exception {
    given(get("/echo/1"));
    return List.of(
        row(
            jsonPath("$").prefix("GET 1 ").doesNotExist(),
            jsonPath("$").prefix("&&").exists(),
            "Content: expected the prefix '&&' but was 'GET 1 null'"));
  }

  @TestFactory
  List<DynamicTest> xml() throws Exception {
    given(get("/xml"));
    Matcher<Object> nothing = nullValue();
    return List.of(
        row(
            xpath("/book/tag").exists(),
            xpath("/book/%s", "no").exists(),
            "XPath '/book/no': expected one but there is none"),
        row(
            xpath("//no").doesNotExist(),
            xpath("//tag").doesNotExist(),
            "Nodes at XPath '//tag': expected 0 but was 2"),
        row(
            xpath("//tag").nodeCount(2),
            xpath("//tag").nodeCount(1),
            "Nodes at XPath '//tag': expected 1 but was 2"),
        row(
            xpath("//tag").nodeCount(is(2)),
            xpath("//tag").nodeCount(is(1)),
            "Nodes at XPath '//tag': expected is <1> but was <2>"),
        row(
            xpath("//x:by", Map.of("x", "urn:d")).string("Jé"),
            xpath("//tag").string("b"),
            "XPath '//tag': expected 'b' but was 'a'"),
        row(
            xpath("//tag[2]").string(is("b")),
            xpath("//tag").string(is("b")),
            "XPath '//tag': expected is 'b' but was 'a'"),
        row(
            xpath("//@id").number(7.0),
            xpath("//@id").number(8.0),
            "XPath '//@id': expected 8.0 but was 7.0"),
        row(
            xpath("//@id").number(closeTo(7, 0.1)),
            xpath("//@id").number(is(8.0)),
            "XPath '//@id': expected is <8.0> but was <7.0>"),
        row(
            xpath("//used").booleanValue(true),
            xpath("//tag").booleanValue(true),
            "XPath '//tag': expected true but was false"),
        row(
            xpath("/book").node(hasXPath("tag")),
            xpath("/book").node(nothing),
            "XPath '/book': expected null but was <[book: null]>"),
        row(
            xpath("//tag").nodeList(not(nothing)),
            xpath("//tag").nodeList(never()),
            "XPath '//tag': expected nothing but it is"),
        row(
            content().node(hasXPath("/book/tag")),
            content().node(never()),
            "XML content: expected nothing but it is"),
        row(
            content().source(hasProperty("node")),
            content().source(never()),
            "XML content: expected nothing but it is"));
  }

  @Test
  void xmlIsComparedWithoutOrderSpacesCommentsOrPrefixes() throws Exception {
    given(get("/xml"));
    String same =
        "<book id=\"7\"><!-- c --><by xmlns='urn:d'> Jé </by><used>true</used><tag>b</tag><tag>a</tag></book>";
    content().xml(same).match(result);
    assertThatThrownBy(() -> content().xml("<book/>").match(result))
        .hasMessage(
            "XML content: expected \"<book></book>\" but was \"<book id='7'><tag>a</tag><tag>b</tag><used>true</used><{urn:d}by>Jé</{urn:d}by></book>\"");
  }

  private static Matcher<Object> never() {
    return new org.hamcrest.CustomMatcher<>("nothing") {
      @Override
      public boolean matches(Object actual) {
        return false;
      }

      @Override
      public void describeMismatch(Object actual, org.hamcrest.Description description) {
        description.appendText("it is");
      }
    };
  }

  @TestFactory
  List<DynamicTest> page() throws Exception {
    given(get("/shelf"));
    Method shelf =
        Shop.class.getMethod("shelf", Model.class, HttpSession.class, HttpServletRequest.class);
    Method json = Shop.class.getMethod("json");
    return List.of(
        row(
            view().name("books"),
            view().name("form"),
            "View name: expected 'form' but was 'books'"),
        row(
            view().name(startsWith("b")),
            view().name(startsWith("f")),
            "View name: expected a string starting with 'f' but was 'books'"),
        row(
            model().attribute("count", 2),
            model().attribute("count", 2L),
            "Model attribute 'count': expected 2 (java.lang.Long) but was 2 (java.lang.Integer)"),
        row(
            model().attribute("count", is(2)),
            model().attribute("count", is(3)),
            "Model attribute 'count': expected is <3> but was <2>"),
        row(
            model().attributeExists("count"),
            model().attributeExists("count", "no"),
            "Model attribute 'no': expected one but there is none"),
        row(
            model().attributeDoesNotExist("no"),
            model().attributeDoesNotExist("count"),
            "Model attribute 'count': expected none but was 2"),
        row(model().size(1), model().size(2), "Model attributes: expected 2 but was [count]"),
        row(
            model().hasNoErrors(),
            model().hasErrors(),
            "Errors in the model: expected some but there are none"),
        row(
            forwardedUrl("/WEB-INF/books.jsp"),
            forwardedUrl(null),
            "Forwarded URL: expected null but was '/WEB-INF/books.jsp'"),
        row(
            forwardedUrlTemplate("/WEB-INF/{p}.jsp", "books"),
            forwardedUrlTemplate("/{p}", "a b"),
            "Forwarded URL: expected '/a%20b' but was '/WEB-INF/books.jsp'"),
        row(
            forwardedUrlPattern("/**/*.jsp"),
            forwardedUrlPattern("/*.jsp"),
            "Forwarded URL: expected a match for '/*.jsp' but was '/WEB-INF/books.jsp'"),
        row(
            request().attribute("mark", "x"),
            request().attribute("mark", "y"),
            "Request attribute 'mark': expected 'y' but was 'x'"),
        row(
            request().attribute("count", is(2)),
            request().attribute("mark", is("y")),
            "Request attribute 'mark': expected is 'y' but was 'x'"),
        row(
            request().sessionAttribute("seen", "shelf"),
            request().sessionAttribute("no", "a"),
            "Session attribute 'no': expected 'a' but was null"),
        row(
            request().sessionAttribute("seen", is("shelf")),
            request().sessionAttribute("seen", is("a")),
            "Session attribute 'seen': expected is 'a' but was 'shelf'"),
        row(
            request().sessionAttributeDoesNotExist("no"),
            request().sessionAttributeDoesNotExist("seen"),
            "Session attribute 'seen': expected none but was 'shelf'"),
        row(
            request().asyncNotStarted(),
            request().asyncStarted(),
            "Async started: expected true but was false"),
        row(
            handler().handlerType(Shop.class),
            handler().handlerType(String.class),
            "Handler type: expected class java.lang.String but was class io.foyer.test.Shop"),
        row(
            handler().methodName("shelf"),
            handler().methodName("add"),
            "Handler method: expected 'add' but was 'shelf'"),
        row(
            handler().methodName(is("shelf")),
            handler().methodName(is("add")),
            "Handler method: expected is 'add' but was 'shelf'"),
        row(
            handler().method(shelf),
            handler().method(json),
            "Handler method: expected " + json + " but was " + shelf));
  }

  @TestFactory
  List<DynamicTest> formErrors() throws Exception {
    given(post("/books").param("title", " ").param("pages", "3"));
    RequestBuilder valid = post("/books").param("title", "A").param("pages", "3");
    return List.of(
        row(
            model().hasErrors(),
            model().hasNoErrors(),
            "Errors in the model: expected 0 but was [title: NotBlank]"),
        row(
            model().errorCount(1),
            model().errorCount(2),
            "Errors in the model: expected 2 but was [title: NotBlank]"),
        row(
            model().attributeHasErrors("book"),
            model().attributeHasErrors("no"),
            "Binding result for 'no': expected one but there is none"),
        row(
            model().attributeErrorCount("book", 1),
            model().attributeErrorCount("book", 2),
            "Errors of 'book': expected 2 but was [title: NotBlank]"),
        rowPassingOn(
            post("/preview?title=A&pages=1"),
            model().attributeHasNoErrors("book"),
            "Errors of 'book': expected 0 but was [title: NotBlank]"),
        row(
            model().attributeHasFieldErrors("book", "title"),
            model().attributeHasFieldErrors("book", "pages"),
            "Errors of 'book': expected one on 'pages' but was [title: NotBlank]"),
        row(
            model().attributeHasFieldErrorCode("book", "title", "NotBlank"),
            model().attributeHasFieldErrorCode("book", "title", "Size"),
            "Error code of 'book.title': expected 'Size' but was 'NotBlank'"),
        row(
            model().attributeHasFieldErrorCode("book", "title", startsWith("Not")),
            model().attributeHasFieldErrorCode("book", "title", is("Size")),
            "Error code of 'book.title': expected is 'Size' but was 'NotBlank'"),
        rowPassingOn(
            valid,
            redirectedUrlPattern("/books/*"),
            "Redirected URL: expected a match for '/books/*' but was null"));
  }

  @TestFactory
  List<DynamicTest> redirectAndFlash() throws Exception {
    given(post("/books").param("title", "A").param("pages", "3"));
    return List.of(
        row(
            redirectedUrl("/books/7"),
            redirectedUrl("/books"),
            "Redirected URL: expected '/books' but was '/books/7'"),
        row(
            redirectedUrlTemplate("/books/{id}", 7),
            redirectedUrlTemplate("/books/{id}", 8),
            "Redirected URL: expected '/books/8' but was '/books/7'"),
        row(
            flash().attribute("added", "A"),
            flash().attribute("added", "B"),
            "Flash attribute 'added': expected 'B' but was 'A'"),
        row(
            flash().attribute("added", is("A")),
            flash().attribute("added", is("B")),
            "Flash attribute 'added': expected is 'B' but was 'A'"),
        row(
            flash().attributeExists("added"),
            flash().attributeExists("no"),
            "Flash attribute 'no': expected one but there is none"),
        row(
            flash().attributeCount(1),
            flash().attributeCount(0),
            "Flash attributes: expected 0 but was [added]"));
  }

  @TestFactory
  List<DynamicTest> async() throws Exception {
    given(get("/later"));
    return List.of(
        row(
            request().asyncStarted(),
            request().asyncNotStarted(),
            "Async started: expected false but was true"),
        row(
            request().asyncResult("done"),
            request().asyncResult("late"),
            "Async result: expected 'late' but was 'done'"),
        row(
            request().asyncResult(is("done")),
            request().asyncResult(is("late")),
            "Async result: expected is 'late' but was 'done'"));
  }
}
