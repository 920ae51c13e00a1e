package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Component;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Lazy;
import io.foyer.annotation.Profile;
import io.foyer.annotation.PropertySource;
import io.foyer.annotation.Qualifier;
import io.foyer.annotation.Scope;
import io.foyer.annotation.Value;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Definition;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Problems;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StartupReportTest {
  interface Ledger {}

  static class Paper implements Ledger {}

  static class Digital implements Ledger {}

  static class Orders {
    @Autowired Runnable clock;

    Orders(Ledger ledger, @Value("${orders.page}") int page) {}
  }

  record Shop(Orders orders) {}

  @Test
  void everyFaultOfABeanIsReportedAndNoneForThoseThatDependOnIt() {
    assertThat(Contexts.problemsOf(Shop.class, Orders.class))
        .containsExactly(
            "Orders, parameter \"ledger\": No bean has the type Ledger. Put @Component on an implementation (no package is scanned), or declare it with @Bean or <bean>.",
            "Orders, parameter \"page\": The property \"orders.page\" is not set. Set it, or give a default: ${orders.page:value}.",
            "Orders.clock: No bean has the type Runnable. Put @Component on an implementation (no package is scanned), or declare it with @Bean or <bean>.");
  }

  record Audit(Ledger ledger) {}

  @Test
  void aProblemNamesItsSourceLine() {
    assertThatThrownBy(() -> Contexts.of(Audit.class))
        .hasMessageMatching("(?s).*1\\) Audit \\(StartupReportTest.java:\\d+\\), parameter .*");
  }

  @Test
  void severalCandidatesAreListed() {
    assertThat(Contexts.problemsOf(Audit.class, Paper.class, Digital.class))
        .containsExactly(
            """
            Audit, parameter "ledger": 2 beans have the type Ledger:
              "startupReportTest.Paper" from Paper
              "startupReportTest.Digital" from Digital
            Mark one @Primary, or choose one with @Qualifier.""");
  }

  @Component("paper")
  static class NamedPaper implements Ledger {}

  @Lazy
  record Misspelt(@Qualifier("papre") Ledger ledger) {}

  @Test
  void aLazyBeanIsCheckedTooAndAMisspeltQualifierGetsASuggestion() {
    assertThat(Contexts.problemsOf(Misspelt.class, NamedPaper.class))
        .containsExactly(
            "Misspelt, parameter \"ledger\": No bean of type Ledger is named or qualified \"papre\". The beans of that type are: paper. Did you mean \"paper\"?");
  }

  @Profile("cloud")
  static class Remote implements Ledger {}

  @Test
  void anInactiveProfileExplainsAMissingBean() {
    assertThat(Contexts.problemsOf(Audit.class, Remote.class))
        .containsExactly(
            "Audit, parameter \"ledger\": No bean has the type Ledger. Remote would do, but its @Profile is not active.");
  }

  @Component("hen")
  record Hen(Egg egg) {}

  @Component("egg")
  record Egg(Hen hen) {}

  @Test
  void aConstructorCycleIsReportedOnceWithItsChain() {
    assertThat(Contexts.problemsOf(Hen.class, Egg.class))
        .containsExactly(
            """
            These beans need each other in order to be created:
              Hen needs "egg"
              Egg needs "hen"
            Move what they share into another bean, or mark one of the parameters @Lazy.""");
  }

  @Configuration
  static class Failing {
    static final AtomicInteger calls = new AtomicInteger();
    static final AtomicBoolean closed = new AtomicBoolean();

    @Bean
    AutoCloseable pool() {
      return () -> closed.set(true);
    }

    @Bean
    Audit audit() {
      return new Audit(ledger());
    }

    @Bean
    Ledger ledger() {
      calls.incrementAndGet();
      throw new IllegalStateException("no database");
    }
  }

  @Test
  void whatABeanThrowsIsTheCauseAndWhatWasBuiltIsDestroyed() {
    StartupException report =
        catchThrowableOfType(StartupException.class, () -> Contexts.of(Failing.class));

    assertThat(report.getProblems())
        .singleElement()
        .asString()
        .matches("Failing.ledger \\(.*\\) threw java.lang.IllegalStateException: no database");
    assertThat(report).hasRootCauseMessage("no database");
    assertThat(Failing.calls).hasValue(1);
    assertThat(Failing.closed).isTrue();
  }

  @Test
  void aDispatcherCanGoOnAfterProblemsAndKnowsTheTypesOfFailedBeans() {
    var context = new AnnotationConfigApplicationContext();
    context.register(Shop.class, Orders.class, Paper.class);
    Problems problems = new Problems();
    Container container = Container.of(context);
    container.start(problems);

    assertThat(problems.isEmpty()).isFalse();
    assertThat(container.definitions(false))
        .filteredOn(Definition::failed)
        .<Class<?>>extracting(Definition::type)
        .containsExactly(Shop.class, Orders.class);
    assertThat(container.ordered(Object.class, true)).hasExactlyElementsOfTypes(Paper.class);
  }

  @Configuration
  static class Misdeclared {
    @Bean
    final Paper sealed() {
      return new Paper();
    }

    @Bean
    void nothing() {}

    @Bean(initMethod = "strat")
    Thread worker() {
      return new Thread(() -> {});
    }

    @Bean
    @Scope("request")
    Digital perRequest() {
      return new Digital();
    }
  }

  @Test
  void misdeclaredBeanMethodsAreExplained() {
    assertThat(Contexts.problemsOf(Misdeclared.class))
        .containsExactly(
            "Misdeclared.sealed: A @Bean method of a @Configuration class cannot be private or final.",
            "Misdeclared.nothing: A @Bean method must return the bean.",
            "Misdeclared.worker: Thread has no init method strat(). Did you mean \"start\"?",
            "Misdeclared.perRequest: This context has no scope \"request\". It has singleton, prototype.");
  }

  static class Undecided {
    Undecided(Paper paper) {}

    Undecided(Digital digital) {}
  }

  @Test
  void aClassWithSeveralConstructorsMustChoose() {
    assertThat(Contexts.problemsOf(Undecided.class))
        .containsExactly(
            "Undecided: Undecided has 2 constructors, and each has parameters. Mark one @Autowired.");
  }

  @PropertySource("classpath:io/foyer/beans/absent.properties")
  record Unconfigured(@Value("${a}") String a, @Value("${b}") String b) {}

  @Test
  void aMissingPropertyFileIsReportedWithoutTheSettingsThatItWouldHaveHeld() {
    assertThat(Contexts.problemsOf(Unconfigured.class))
        .containsExactly(
            "Unconfigured: @PropertySource: classpath:io/foyer/beans/absent.properties does not exist.");
  }

  @Test
  void aLookUpInCodeSaysWhatIsWrong() {
    var context = Contexts.of(NamedPaper.class, Digital.class);

    assertThatThrownBy(() -> context.getBean("papr"))
        .isInstanceOf(NoSuchBeanDefinitionException.class)
        .hasMessage("No bean is named \"papr\". Did you mean \"paper\"?");
    assertThatThrownBy(() -> context.getBean(Ledger.class))
        .isInstanceOf(NoUniqueBeanDefinitionException.class);
    assertThatThrownBy(() -> context.getBean("paper", String.class))
        .hasMessage(
            "The bean \"paper\" is a " + NamedPaper.class.getName() + ", not a java.lang.String.");
  }
}
