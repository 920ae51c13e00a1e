package io.foyer.test.context;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.setup.MockMvcBuilders.webAppContextSetup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.ComponentScan;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.FilterType;
import io.foyer.annotation.Import;
import io.foyer.annotation.Lazy;
import io.foyer.annotation.Profile;
import io.foyer.annotation.Qualifier;
import io.foyer.annotation.RequestScope;
import io.foyer.annotation.Service;
import io.foyer.annotation.Value;
import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ConfigurableApplicationContext;
import io.foyer.config.EnableWebMvc;
import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.test.MockMvc;
import io.foyer.test.context.app.Door;
import io.foyer.test.context.app.Prices;
import io.foyer.test.context.app.Till;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpSession;
import jakarta.servlet.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each nested class is a test as a user would write it. */
class SpringExtensionTest {
  @Configuration
  @EnableWebMvc
  @ComponentScan(basePackageClasses = Till.class)
  static class Whole {
    @Bean
    @Profile("sale")
    String banner() {
      return "Sale";
    }

    @Bean
    @RequestScope
    Basket basket() {
      return new Basket();
    }

    @Bean
    RequestMappingHandlerMapping routes() {
      return new RequestMappingHandlerMapping();
    }
  }

  static class Basket {
    private int items;

    int add() {
      return ++items;
    }
  }

  @Configuration
  static class TwoLists {
    @Bean
    Prices retail() {
      return new Prices();
    }

    @Bean
    Prices wholesale() {
      return new Prices();
    }

    @Bean
    @Lazy
    Supplier<String> motto() {
      return () -> "real";
    }
  }

  @Nested
  @SpringJUnitWebConfig(Whole.class)
  class FromClasses {
    @Autowired MockMvc mvc;
    @Autowired WebApplicationContext context;
    @Autowired MockHttpServletRequest request;
    @Autowired MockHttpSession session;

    @Test
    void theInjectedMockMvcHasTheFilterBeans() throws Exception {
      mvc.perform(get("/price/tea"))
          .andExpect(content().string("3"))
          .andExpect(header().string("X-Stamp", "yes"));
    }

    @RepeatedTest(2)
    void aSharedContextServesAnyNumberOfMockMvcs() throws Exception {
      webAppContextSetup(context).build().perform(get("/door")).andExpect(content().string("open"));
      mvc.perform(get("/door")).andExpect(content().string("open"));
    }

    @RepeatedTest(2)
    void eachTestHasARequestOfItsOwn(@Autowired Basket basket) {
      assertThat(basket.add()).isEqualTo(1);
      assertThat(basket.add()).isEqualTo(2);
      assertThat(request.getSession()).isSameAs(session);
    }

    @Test
    void parametersAreInjected(
        ApplicationContext given, @Autowired ObjectMapper json, @Value("${absent:7}") int number)
        throws Exception {
      assertThat(given).isSameAs(context);
      assertThat(json.writeValueAsString(List.of(number))).isEqualTo("[7]");
      assertThat(context.containsBean("banner")).isFalse();
    }

    @Test
    void whatOnlyTestsAreGivenIsNoBean() {
      assertThatThrownBy(() -> context.getBean(MockMvc.class))
          .hasMessageContaining("No bean has the type MockMvc.");
    }

    @Nested
    @ActiveProfiles("sale")
    @AutoConfigureMockMvc(addFilters = false)
    @TestPropertySource(locations = "till.properties", properties = "currency = CHF")
    class AndMore {
      @Value("${town} ${currency}")
      String place;

      @Test
      void aNestedClassAddsToWhatEnclosesIt() throws Exception {
        assertThat(place).isEqualTo("Zürich CHF");
        assertThat(context.getBean("banner")).isEqualTo("Sale");
        mvc.perform(get("/door"))
            .andExpect(status().isOk())
            .andExpect(header().doesNotExist("X-Stamp"));
      }
    }
  }

  @Nested
  @ExtendWith(SpringExtension.class)
  @ContextConfiguration("till.xml")
  class FromXml {
    private final MockMvc mvc;
    @MockitoBean Prices prices;

    @Autowired
    FromXml(MockMvc mvc) {
      this.mvc = mvc;
    }

    @RepeatedTest(2)
    void aMockReplacesTheBeanAndIsResetAfterEachTest() throws Exception {
      verifyNoInteractions(prices);
      assertThat(prices.of("tea")).isZero();
      when(prices.of("tea")).thenReturn(99);
      mvc.perform(get("/price/tea")).andExpect(content().string("99"));
    }
  }

  @Nested
  @ExtendWith(SpringExtension.class)
  @ContextHierarchy({
    @ContextConfiguration(classes = Prices.class),
    @ContextConfiguration(classes = Till.class)
  })
  class InAHierarchy {
    @Test
    void theTestIsGivenTheChild(WebApplicationContext child, @Autowired MockMvc mvc)
        throws Exception {
      assertThat(child.containsBeanDefinition("prices")).isFalse();
      assertThat(child.getParent())
          .isSameAs(WebApplicationContextUtils.getWebApplicationContext(child.getServletContext()));
      mvc.perform(get("/price/tea")).andExpect(content().string("3"));
    }
  }

  @Nested
  @WebMvcTest(Till.class)
  @MockBean(Prices.class)
  class OneController {
    @Autowired MockMvc mvc;

    @Test
    void comesWithAdviceAndFiltersButNoOtherController() throws Exception {
      mvc.perform(get("/price/tea")).andExpect(content().string("0"));
      mvc.perform(get("/price/moon"))
          .andExpect(status().isGone())
          .andExpect(header().exists("X-Stamp"));
      mvc.perform(get("/door")).andExpect(status().isNotFound());
    }
  }

  @Nested
  @WebMvcTest(
      controllers = Till.class,
      properties = "town=Bern",
      includeFilters = @ComponentScan.Filter(Service.class),
      excludeFilters =
          @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Filter.class))
  @Import(Door.class)
  class AnAdjustedSlice {
    @SpyBean Prices prices;

    @Test
    void takesWhatItIsTold(@Autowired MockMvc mvc, @Value("${town}") String town) throws Exception {
      mvc.perform(get("/price/tea"))
          .andExpect(content().string("3"))
          .andExpect(header().doesNotExist("X-Stamp"));
      mvc.perform(get("/door")).andExpect(status().isOk());
      verify(prices).of("tea");
      assertThat(town).isEqualTo("Bern");
    }
  }

  @Nested
  @WebMvcTest
  @ContextConfiguration(classes = Whole.class)
  @AutoConfigureMockMvc(onJetty = true)
  class AllControllersOnJetty {
    @MockitoBean Prices prices;

    @Test
    void areServedOverHttpWithTheTestsMocks(@Autowired MockMvc mvc) throws Exception {
      when(prices.of("tea")).thenReturn(5);
      mvc.perform(get("/price/tea"))
          .andExpect(content().string("5"))
          .andExpect(header().exists("Date"));
      mvc.perform(get("/door")).andExpect(content().string("open"));
    }
  }

  @Nested
  @SpringJUnitConfig(TwoLists.class)
  class AmongSeveralBeans {
    @MockitoBean Prices wholesale;

    @MockitoSpyBean
    @Qualifier("retail")
    Prices other;

    @MockitoSpyBean Supplier<String> motto;

    @Test
    void theFieldsNameOrQualifierChooses(ApplicationContext context) {
      assertThat(context.getBean("wholesale")).isSameAs(wholesale);
      assertThat(context.getBean("retail")).isSameAs(other);
      assertThat(other.of("tea")).isEqualTo(3);
    }

    @Test
    void aLazyLambdaCanBeSpiedOn() {
      assertThat(motto.get()).isEqualTo("real");
      verify(motto).get();
    }
  }

  @Nested
  @WebMvcTest(Till.class)
  class WithAFieldsValue {
    @TestBean final Prices prices = mock(Prices.class);

    @RepeatedTest(2)
    void eachInstanceGetsItsOwn(@Autowired MockMvc mvc) throws Exception {
      mvc.perform(get("/price/tea"));
      verify(prices).of("tea");
    }
  }

  @Nested
  @SpringJUnitConfig(locations = "/io/foyer/test/context/till.xml")
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  class WithAFactoryMethod {
    @TestBean Prices prices;

    static Prices prices() {
      return new Prices() {
        @Override
        public int of(String item) {
          return 42;
        }
      };
    }

    @BeforeAll
    void oneInstanceForAllTestsIsInjectedEarly() {
      assertThat(prices).isNotNull();
    }

    @Test
    void itsResultIsTheBean(@Autowired Till till) {
      assertThat(till.price("tea")).isEqualTo("42");
    }
  }

  @Nested
  @SpringJUnitConfig
  @TestMethodOrder(MethodOrderer.MethodName.class)
  class Sharing {
    private static final List<ConfigurableApplicationContext> seen = new ArrayList<>();

    @Configuration
    static class Found {
      @Bean
      String first() {
        return "default";
      }
    }

    @TestConfiguration
    static class Added {
      @Bean
      String second() {
        return "added";
      }
    }

    @BeforeEach
    void note(ConfigurableApplicationContext context) {
      seen.add(context);
    }

    @Test
    void aNestedConfigurationIsTheDefault(@Autowired List<String> beans) {
      assertThat(beans).containsExactly("default", "added");
    }

    @Test
    @DirtiesContext
    void testsShareTheContext() {
      assertThat(seen).containsOnly(seen.get(0));
    }

    @Test
    void untilOneDirtiesIt() {
      assertThat(seen.subList(0, seen.size() - 1))
          .noneMatch(ConfigurableApplicationContext::isActive);
      assertThat(seen.get(seen.size() - 1).isActive()).isTrue();
    }
  }
}
