package io.foyer.test.context;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RestController;
import io.foyer.beans.ApplicationContext;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.test.MockMvc;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.rules.TestRule;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;

/** Runs small JUnit 4 classes, and looks at what they saw. */
class SpringRunnerTest {
  private static final List<Object> SEEN = new ArrayList<>();

  interface Weather {
    String today();
  }

  @RestController
  static class Forecast {
    @Autowired Weather weather;

    @GetMapping("/today")
    String today() {
      return "It is " + weather.today();
    }
  }

  @WebAppConfiguration
  @ContextConfiguration(classes = Forecast.class)
  public abstract static class Base {
    @Autowired MockMvc mvc;
    @Autowired ApplicationContext context;
  }

  @RunWith(SpringJUnit4ClassRunner.class)
  public static class Mocked extends Base {
    @MockBean Weather weather;

    @Rule
    public final TestRule rule =
        (statement, description) -> {
          SEEN.add(context);
          return statement;
        };

    @org.junit.Test
    public void one() throws Exception {
      assertThat(weather.today()).isNull();
      assertThat(RequestContextHolder.getRequestAttributes()).isNotNull();
      when(weather.today()).thenReturn("dry");
      mvc.perform(get("/today")).andExpect(content().string("It is dry"));
    }

    @org.junit.Test
    public void two() throws Exception {
      one();
    }
  }

  @RunWith(SpringRunner.class)
  @DirtiesContext(classMode = DirtiesContext.ClassMode.AFTER_EACH_TEST_METHOD)
  public static class Dirtying extends Mocked {}

  @RunWith(SpringRunner.class)
  public static class Personal extends Base {
    @TestBean Weather weather = () -> "wet";

    @org.junit.Test
    public void one() throws Exception {
      mvc.perform(get("/today")).andExpect(content().string("It is wet"));
    }
  }

  @ContextConfiguration(classes = Object.class)
  public static class Derived extends AbstractJUnit4SpringContextTests {
    @org.junit.Test
    public void one() {
      assertThat(applicationContext).isNotNull();
    }
  }

  @RunWith(SpringRunner.class)
  public static class Bare {
    @org.junit.Test
    public void one() {
      SEEN.add(this);
    }
  }

  @BeforeEach
  void forget() {
    SEEN.clear();
  }

  @Test
  void testsShareAContextThatIsInjectedBeforeTheirRulesAndWhoseMocksAreReset() {
    assertPasses(Mocked.class, 2);
    assertThat(SEEN).hasSize(2).doesNotContainNull().containsOnly(SEEN.get(0));
    assertThat(RequestContextHolder.getRequestAttributes()).isNull();
  }

  @Test
  void aDirtiedContextIsReplaced() {
    assertPasses(Dirtying.class, 2);
    assertThat(SEEN).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aBeanCanComeFromTheInstance() {
    assertPasses(Personal.class, 1);
  }

  @Test
  void theBaseClassBringsTheRunnerAndTheContext() {
    assertPasses(Derived.class, 1);
  }

  @Test
  void aClassWithoutConfigurationIsToldWhatToAdd() {
    assertThat(JUnitCore.runClasses(Bare.class).getFailures())
        .extracting(Failure::getMessage)
        .containsExactly(
            "Bare has no configuration. Name classes or XML files in @ContextConfiguration, or give it a static nested @Configuration class or a file Bare-context.xml.");
    assertThat(SEEN).isEmpty();
  }

  private static void assertPasses(Class<?> type, int count) {
    Result result = JUnitCore.runClasses(type);
    assertThat(result.getFailures()).extracting(Failure::getTrace).isEmpty();
    assertThat(result.getRunCount()).isEqualTo(count);
  }
}
