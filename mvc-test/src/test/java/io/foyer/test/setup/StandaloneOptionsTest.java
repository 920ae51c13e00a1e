package io.foyer.test.setup;

import static io.foyer.test.request.MockMvcRequestBuilders.asyncDispatch;
import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.forwardedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import io.foyer.annotation.Controller;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.annotation.RestControllerAdvice;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.core.MethodParameter;
import io.foyer.core.StartupException;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.NativeWebRequest;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.handler.support.ModelAndViewContainer;
import io.foyer.handler.support.WebDataBinderFactory;
import io.foyer.http.MediaType;
import io.foyer.i18n.FixedLocaleResolver;
import io.foyer.json.MappingJackson2HttpMessageConverter;
import io.foyer.test.MockMvc;
import io.foyer.test.MvcResult;
import io.foyer.test.Shop;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.validation.Errors;
import io.foyer.validation.Validator;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class StandaloneOptionsTest {
  record Code(String text, int length) {}

  @RestController
  static class Desk {
    @GetMapping("${root:}/code")
    String code(@RequestParam Code code) {
      return code.toString();
    }
  }

  @RestController
  static class Custom {
    @GetMapping("/custom")
    String custom(Code code) {
      return code.toString();
    }
  }

  @Controller
  static class Returning {
    @GetMapping("/returning")
    Code returning() {
      return new Code("r", 1);
    }
  }

  @RestControllerAdvice
  static class Apology {
    @ExceptionHandler
    String sorry(IllegalStateException e) {
      return "Sorry: " + e.getMessage();
    }
  }

  private final StandaloneMockMvcBuilder shop = standaloneSetup(new Shop());

  @Test
  void withoutAResolverTheViewNameIsForwardedTo() throws Exception {
    shop.build().perform(get("/shelf")).andExpect(forwardedUrl("books"));
  }

  @Test
  void adviceAndControllersMayBeClasses() throws Exception {
    standaloneSetup(Shop.class)
        .setControllerAdvice(Apology.class)
        .build()
        .perform(get("/broken"))
        .andExpect(content().string("Sorry: out of order"));
  }

  @Test
  void interceptorsApplyWhereTheyAreMapped() throws Exception {
    HandlerInterceptor pass = new HandlerInterceptor() {};
    HandlerInterceptor stop = mock(HandlerInterceptor.class);
    MockMvc mvc =
        shop.addInterceptors(pass).addMappedInterceptors(new String[] {"/echo/**"}, stop).build();
    assertThat(mvc.perform(get("/json")).andReturn().getInterceptors()).containsExactly(pass);
    assertThat(
            mvc.perform(get("/echo/a"))
                .andExpect(content().string(""))
                .andReturn()
                .getInterceptors())
        .containsExactly(pass, stop);
  }

  @Test
  void convertersReplaceTheDefaults() throws Exception {
    shop.setMessageConverters(new MappingJackson2HttpMessageConverter())
        .build()
        .perform(get("/echo/a"))
        .andExpect(content().string("\"GET a null\""));
  }

  @Test
  void theConversionServiceAndPlaceholdersAreUsed() throws Exception {
    var conversions = new DefaultFormattingConversionService();
    conversions.addConverter(String.class, Code.class, text -> new Code(text, text.length()));
    standaloneSetup(new Desk())
        .setConversionService(conversions)
        .addPlaceholderValue("root", "/v1")
        .build()
        .perform(get("/v1/code?code=ab"))
        .andExpect(content().string("Code[text=ab, length=2]"));
  }

  @Test
  void theValidatorIsUsed() throws Exception {
    Validator strict =
        new Validator() {
          @Override
          public boolean supports(Class<?> type) {
            return true;
          }

          @Override
          public void validate(Object target, Errors errors) {
            errors.rejectValue("pages", "odd");
          }
        };
    shop.setValidator(strict)
        .build()
        .perform(post("/books?title=A&pages=3"))
        .andExpect(model().attributeHasFieldErrorCode("book", "pages", "odd"));
  }

  @Test
  void argumentResolversAndReturnValueHandlersAreUsed() throws Exception {
    var resolver =
        new HandlerMethodArgumentResolver() {
          @Override
          public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Code.class;
          }

          @Override
          public Object resolveArgument(
              MethodParameter parameter,
              ModelAndViewContainer container,
              NativeWebRequest request,
              WebDataBinderFactory binders) {
            return new Code("own", 3);
          }
        };
    var returner =
        new HandlerMethodReturnValueHandler() {
          @Override
          public boolean supportsReturnType(MethodParameter type) {
            return type.getParameterType() == Code.class;
          }

          @Override
          public void handleReturnValue(
              Object value,
              MethodParameter type,
              ModelAndViewContainer container,
              NativeWebRequest request) {
            container.setViewName(((Code) value).text());
          }
        };
    MockMvc mvc =
        standaloneSetup(new Custom(), new Returning())
            .setCustomArgumentResolvers(resolver)
            .setCustomReturnValueHandlers(returner)
            .build();
    mvc.perform(get("/custom")).andExpect(content().string("Code[text=own, length=3]"));
    mvc.perform(get("/returning")).andExpect(view().name("r"));
  }

  @Test
  void exceptionResolversASingleViewAndTheLocaleAreUsed() throws Exception {
    shop.setHandlerExceptionResolvers(
            (request, response, handler, failure) -> new ModelAndView("oops"))
        .setSingleView(
            (model, request, response) -> response.getWriter().print("é " + response.getLocale()))
        .setLocaleResolver(new FixedLocaleResolver(Locale.ITALY))
        .defaultResponseCharacterEncoding(UTF_8)
        .build()
        .perform(get("/broken"))
        .andExpectAll(view().name("oops"), content().bytes("é it_IT".getBytes(UTF_8)));
  }

  @Test
  void theFlashMapManagerAndNegotiationManagerAreUsed() throws Exception {
    FlashMapManager manager = mock(FlashMapManager.class);
    shop.setFlashMapManager(manager).build().perform(post("/books?title=A&pages=3"));
    verify(manager)
        .saveOutputFlashMap(
            Mockito.argThat(flash -> flash.containsKey("added")), Mockito.any(), Mockito.any());
    shop.setContentNegotiationManager(
            new ContentNegotiationManager(request -> List.of(MediaType.IMAGE_PNG)))
        .build()
        .perform(get("/json"))
        .andExpect(status().isNotAcceptable());
  }

  @Test
  void settingsReachTheDispatcher() throws Exception {
    shop.setUseTrailingSlashPatternMatch(true)
        .build()
        .perform(get("/json/"))
        .andExpect(status().isOk());
    assertThatThrownBy(() -> shop.setting("foyer.developmnt", "true").build())
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("Did you mean \"foyer.development\"?");
  }

  @Test
  void aTimeOutIsPlayedByHand() throws Exception {
    MockMvc mvc = shop.setAsyncRequestTimeout(1234).build();
    MvcResult started = mvc.perform(get("/pending")).andReturn();
    var async = (MockAsyncContext) started.getRequest().getAsyncContext();
    assertThat(async.getTimeout()).isEqualTo(1234);
    async.timeOut();
    mvc.perform(asyncDispatch(started)).andExpect(status().isServiceUnavailable());
  }

  @Test
  void aFilterWithInitParametersIsInitialised() throws Exception {
    Filter filter = mock(Filter.class);
    shop.addFilter(filter, "guard", Map.of("level", "high"), EnumSet.of(DispatcherType.ERROR))
        .build()
        .perform(get("/json"))
        .andExpect(jsonPath("$.id").value(7));
    verify(filter)
        .init(
            Mockito.argThat(
                config ->
                    config.getFilterName().equals("guard")
                        && "high".equals(config.getInitParameter("level"))));
  }
}
