package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.EventListener;
import io.foyer.annotation.Import;
import io.foyer.annotation.Lazy;
import io.foyer.message.MessageSource;
import io.foyer.message.StaticMessageSource;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  static class Log {
    final List<String> lines = new ArrayList<>();
  }

  record Engine(int size) {}

  record Car(Engine engine) {}

  @Configuration
  static class Garage {
    private final Log log;

    Garage(Log log) {
      this.log = log;
    }

    @Bean
    Car van() {
      return new Car(engine());
    }

    @Bean
    protected Engine engine() {
      log.lines.add("engine");
      return new Engine(2);
    }

    @Bean
    public Car bus() {
      return new Car(engine());
    }

    @Bean
    static Log log() {
      return new Log();
    }

    @Bean
    int doors() {
      return 4;
    }
  }

  @Test
  void aCallBetweenBeanMethodsGetsTheSingleton() {
    var context = Contexts.of(Garage.class);

    assertThat(context.getBean("van", Car.class).engine())
        .isSameAs(context.getBean("bus", Car.class).engine())
        .isSameAs(context.getBean(Garage.class).engine());
    assertThat(context.getBean(Log.class).lines).containsExactly("engine");
    assertThat(context.getBean(Garage.class).doors()).isEqualTo(4);
    assertThat(context.getType("configurationTest.Garage")).isEqualTo(Garage.class);
  }

  @Test
  void beanMethodsAreDeclaredInTheOrderOfTheSource() {
    assertThat(Contexts.of(Garage.class).getBeanDefinitionNames())
        .containsExactly("configurationTest.Garage", "van", "engine", "bus", "log", "doors");
  }

  @Configuration(proxyBeanMethods = false)
  static final class Plain {
    @Bean
    Engine engine() {
      return new Engine(1);
    }

    @Bean
    Car car() {
      return new Car(engine());
    }
  }

  @Test
  void withoutProxyingACallIsAPlainCall() {
    var context = Contexts.of(Plain.class);

    assertThat(context.getBean(Car.class).engine()).isNotSameAs(context.getBean(Engine.class));
  }

  @Configuration
  @Import(Garage.class)
  static class Tuned {
    @Bean
    Engine engine() {
      return new Engine(8);
    }
  }

  @Test
  void anImporterReplacesTheBeansThatItImports() {
    assertThat(Contexts.of(Tuned.class).getBean("van", Car.class).engine().size()).isEqualTo(8);
  }

  static class Careful implements InitializingBean, DisposableBean, BeanNameAware {
    @Autowired Log log;

    @Override
    public void setBeanName(String name) {
      log.lines.add("named " + name);
    }

    @PostConstruct
    void constructed() {
      log.lines.add("constructed");
    }

    @Override
    public void afterPropertiesSet() {
      log.lines.add("set");
    }

    void open() {
      log.lines.add("open");
    }

    @PreDestroy
    void leaving() {
      log.lines.add("leaving");
      throw new IllegalStateException("The others still run.");
    }

    @Override
    public void destroy() {
      log.lines.add("destroy");
    }

    void shut() {
      log.lines.add("shut");
    }
  }

  @Configuration
  static class Life {
    @Bean
    AutoCloseable user(Careful careful, Log log) {
      return () -> log.lines.add("user closed");
    }

    @Bean(destroyMethod = "")
    AutoCloseable borrowed(Log log) {
      return () -> log.lines.add("borrowed closed");
    }

    @Bean(initMethod = "open", destroyMethod = "shut")
    Careful careful() {
      return new Careful();
    }

    @Bean
    ExecutorService pool() {
      return Executors.newSingleThreadExecutor();
    }
  }

  @Test
  void callbacksRunInOrderAndABeanIsDestroyedBeforeThoseItUses() {
    var context = Contexts.of(Life.class, Log.class);
    Log log = context.getBean(Log.class);
    ExecutorService pool = context.getBean(ExecutorService.class);
    context.close();
    context.close();

    assertThat(log.lines)
        .containsExactly(
            "named careful",
            "constructed",
            "set",
            "open",
            "user closed",
            "leaving",
            "destroy",
            "shut");
    assertThat(pool.isShutdown()).isTrue();
    assertThatThrownBy(() -> context.getBean(Log.class)).hasMessage("The context is closed.");
  }

  static class EngineFactory implements FactoryBean<Object> {
    private int made;

    @Override
    public Object getObject() {
      return new Engine(++made);
    }

    @Override
    public Class<?> getObjectType() {
      return Engine.class;
    }
  }

  @Test
  void aFactoryBeanStandsForItsProductEvenIfOnlyItsInstanceKnowsTheType() {
    var context = Contexts.of(Car.class, EngineFactory.class);

    assertThat(context.getBean(Car.class).engine())
        .isEqualTo(new Engine(1))
        .isSameAs(context.getBean("configurationTest.EngineFactory"));
    assertThat(context.getBean("&configurationTest.EngineFactory"))
        .isInstanceOf(EngineFactory.class);
  }

  @Lazy
  static class Sleeper {
    Sleeper(Log log) {
      log.lines.add("awake");
    }
  }

  @Test
  void aLazySingletonIsCreatedOnceWhenManyThreadsAskForIt() throws Exception {
    var context = Contexts.of(Log.class, Sleeper.class);
    assertThat(context.getBean(Log.class).lines).isEmpty();

    ExecutorService threads = Executors.newFixedThreadPool(8);
    Callable<Sleeper> ask = () -> context.getBean(Sleeper.class);
    for (Future<Sleeper> answer : threads.invokeAll(Collections.nCopies(32, ask))) {
      assertThat(answer.get()).isSameAs(ask.call());
    }
    threads.shutdown();

    assertThat(context.getBean(Log.class).lines).containsExactly("awake");
  }

  @ParameterizedTest
  @CsvSource({
    "a, true",
    "!a, false",
    "a & b, true",
    "a & c, false",
    "c | b, true",
    "(c | a) & !d, true",
    "default, false"
  })
  void profileExpressionsAreEvaluated(String expression, boolean holds) {
    var environment = new AnnotationConfigApplicationContext().getEnvironment();
    environment.setActiveProfiles("a", "b");

    assertThat(environment.matchesProfiles(expression)).isEqualTo(holds);
  }

  record Listener(Log log) implements ApplicationListener<ContextRefreshedEvent> {
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
      log.lines.add("refreshed");
    }

    @EventListener
    Car fit(Engine engine) {
      return new Car(engine);
    }

    @EventListener
    void park(Car car) {
      log.lines.add("parked " + car.engine().size());
    }

    @EventListener(ContextClosedEvent.class)
    void closed() {
      log.lines.add("closed");
    }
  }

  @Test
  void listenersHearTheEventsOfTheirType() {
    var context = Contexts.of(Log.class, Listener.class);
    Log log = context.getBean(Log.class);
    context.publishEvent(new Engine(3));
    context.close();

    assertThat(log.lines).containsExactly("refreshed", "parked 3", "closed");
  }

  @Test
  void theContextAnswersFromItsMessageSourceWhateverItsName() {
    var context = new AnnotationConfigApplicationContext();
    var texts = new StaticMessageSource();
    texts.addMessage("hi", Locale.GERMAN, "Hallo {0}");
    context.registerBean("texts", MessageSource.class, () -> texts);
    context.refresh();

    assertThat(context.getMessage("hi", new Object[] {"Welt"}, Locale.GERMAN))
        .isEqualTo("Hallo Welt");
  }
}
