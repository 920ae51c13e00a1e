package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Lazy;
import io.foyer.annotation.Primary;
import io.foyer.annotation.Qualifier;
import io.foyer.annotation.Scope;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Replacement;
import io.foyer.core.Order;
import io.foyer.core.Ordered;
import io.foyer.message.MessageSource;
import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class InjectionTest {
  interface Step {}

  @Order(2)
  static class Wash implements Step {}

  @Order(1)
  static class Soak implements Step {}

  @Retention(RetentionPolicy.RUNTIME)
  @Qualifier
  @interface Gentle {}

  @Gentle
  static class Rinse implements Step, Ordered {
    @Override
    public int getOrder() {
      return 0;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Laundry(
      List<Step> list,
      Step[] array,
      Map<String, Step> byName,
      Set<Step> set,
      List<Runnable> none) {}

  @Test
  void listsAndArraysAreSortedWhileMapsAndSetsKeepTheOrderOfDeclaration() {
    Laundry laundry =
        Contexts.of(Wash.class, Soak.class, Rinse.class, Laundry.class).getBean(Laundry.class);

    assertThat(laundry.list()).hasExactlyElementsOfTypes(Rinse.class, Soak.class, Wash.class);
    assertThat(laundry.array()).containsExactlyElementsOf(laundry.list());
    assertThat(laundry.set()).hasExactlyElementsOfTypes(Wash.class, Soak.class, Rinse.class);
    assertThat(laundry.byName().keySet())
        .containsExactly("injectionTest.Wash", "injectionTest.Soak", "injectionTest.Rinse");
    assertThat(laundry.none()).isEmpty();
  }

  @Configuration
  static class Steps {
    @Bean
    Step wash() {
      return new Wash();
    }

    @Bean({"soak", "steep"})
    Step soaking() {
      return new Soak();
    }

    @Bean
    @Qualifier("last")
    Rinse rinse() {
      return new Rinse();
    }
  }

  static class Picky {
    @Autowired Step wash;

    @Autowired
    @Qualifier("steep")
    Step byAlias;

    @Autowired
    @Qualifier("last")
    Step byLabel;

    @Autowired @Gentle Step byAnnotation;

    @Inject
    @Named("soak")
    Step named;

    @Resource(name = "rinse")
    Step resource;

    @Resource Step soak;
    @Resource Rinse byTypeForLackOfName;
    Step set;

    @Autowired
    @Qualifier("wash")
    void use(Step step) {
      set = step;
    }
  }

  @Test
  void namesAndQualifiersChooseAmongBeansOfOneType() {
    Picky picky = Contexts.of(Steps.class, Picky.class).getBean(Picky.class);

    assertThat(List.of(picky.wash, picky.set)).hasOnlyElementsOfType(Wash.class);
    assertThat(List.of(picky.byAlias, picky.named, picky.soak)).hasOnlyElementsOfType(Soak.class);
    assertThat(
            List.of(picky.byLabel, picky.byAnnotation, picky.resource, picky.byTypeForLackOfName))
        .hasOnlyElementsOfType(Rinse.class);
  }

  @Primary
  static class Favourite implements Step {}

  @Priority(1)
  static class Urgent implements Step {}

  record One(Step step) {}

  @Test
  void aPrimaryBeanWinsAndThenTheHighestPriority() {
    assertThat(Contexts.of(Urgent.class, Favourite.class, One.class).getBean(One.class).step())
        .isInstanceOf(Favourite.class);
    assertThat(Contexts.of(Wash.class, Urgent.class, One.class).getBean(One.class).step())
        .isInstanceOf(Urgent.class);
  }

  interface Store<T> {}

  static class Texts implements Store<String> {}

  static class Numbers implements Store<Integer> {}

  abstract static class Crud<T> {
    @Autowired Store<T> store;
  }

  static class NumberCrud extends Crud<Integer> {
    @Autowired List<Store<? extends CharSequence>> textual;
    @Autowired List<Store<?>> all;
  }

  @Test
  void typeArgumentsChooseTheBeanEvenThroughAGenericSuperclass() {
    NumberCrud crud =
        Contexts.of(Texts.class, Numbers.class, NumberCrud.class).getBean(NumberCrud.class);

    assertThat(crud.store).isInstanceOf(Numbers.class);
    assertThat(crud.textual).hasExactlyElementsOfTypes(Texts.class);
    assertThat(crud.all).hasSize(2);
  }

  static class Modest {
    @Autowired(required = false)
    Step kept = new Wash();

    @Autowired @Nullable Step nullable;
    @Autowired Optional<Step> optional;
    @Autowired ObjectProvider<Step> provider;
    boolean called;

    @Autowired(required = false)
    void use(Step step) {
      called = true;
    }
  }

  @Test
  void optionalDependenciesMayBeAbsent() {
    Modest modest = Contexts.of(Modest.class).getBean(Modest.class);

    assertThat(modest.kept).isInstanceOf(Wash.class);
    assertThat(modest.nullable).isNull();
    assertThat(modest.optional).isEmpty();
    assertThat(modest.provider.getIfAvailable()).isNull();
    assertThat(modest.called).isFalse();
  }

  @Scope("prototype")
  static class Ticket {}

  record Booth(Provider<Ticket> standard, ObjectFactory<Ticket> factory) {}

  @Test
  void providersGiveANewPrototypeEachTime() {
    Booth booth = Contexts.of(Ticket.class, Booth.class).getBean(Booth.class);

    assertThat(List.of(booth.standard().get(), booth.standard().get(), booth.factory().getObject()))
        .doesNotHaveDuplicates();
  }

  @Scope("prototype")
  record Seat(int row, String name) {}

  @Test
  void aPrototypeTakesArgumentsFromTheCaller() {
    assertThat(Contexts.of(Seat.class).getBean(Seat.class, 3, "#{kept}"))
        .isEqualTo(new Seat(3, "#{kept}"));
  }

  static class Left {
    @Autowired Right right;
  }

  static class Right {
    @Autowired Left left;
  }

  @Test
  void beansMayReferToEachOtherThroughFields() {
    Left left = Contexts.of(Left.class, Right.class).getBean(Left.class);

    assertThat(left.right.left).isSameAs(left);
  }

  static class Hen {
    final Egg egg;

    Hen(@Lazy Egg egg) {
      this.egg = egg;
    }
  }

  static class Egg {
    private final Hen hen;

    Egg(Hen hen) {
      this.hen = hen;
    }

    Hen hen() {
      return hen;
    }

    double weigh(long grams, double factor, boolean shell) {
      return grams * factor + (shell ? 1 : 0);
    }
  }

  @Test
  void aLazyParameterBreaksAConstructorCycle() {
    Hen hen = Contexts.of(Hen.class, Egg.class).getBean(Hen.class);

    assertThat(hen.egg.hen()).isSameAs(hen);
    assertThat(hen.egg.weigh(10, 1.5, true)).isEqualTo(16);
  }

  record Composite(List<Step> others) implements Step {}

  @Test
  void aBeanIsNotAmongItsOwnCandidates() {
    assertThat(Contexts.of(Composite.class, Wash.class).getBean(Composite.class).others())
        .hasExactlyElementsOfTypes(Wash.class);
  }

  record Curious(
      ApplicationContext context,
      BeanFactory factory,
      Environment environment,
      MessageSource messages) {}

  @Test
  void theContextAndItsEnvironmentCanBeInjected() {
    var context = Contexts.of(Curious.class);

    assertThat(context.getBean(Curious.class))
        .isEqualTo(new Curious(context, context, context.getEnvironment(), context));
  }

  @Test
  void aChildUsesTheBeansOfItsParentButListsOnlyItsOwn() {
    var parent = Contexts.of(Wash.class);
    var child = new AnnotationConfigApplicationContext();
    child.setParent(parent);
    child.register(One.class);
    child.refresh();

    assertThat(child.getBean(One.class).step())
        .isSameAs(parent.getBean(Step.class))
        .isSameAs(child.getBean(Step.class));
    assertThat(child.getBeansOfType(Step.class)).isEmpty();
  }

  static class Elsewhere implements BeanLookup {
    static final Step STEP = new Soak();

    @Override
    public @Nullable Object find(Class<?> type, @Nullable String name) {
      return type == Step.class ? STEP : null;
    }
  }

  @Test
  void aLookupSuppliesOnlyWhatTheContainerLacks() {
    assertThat(Contexts.of(One.class, Elsewhere.class).getBean(One.class).step())
        .isSameAs(Elsewhere.STEP);
    assertThat(Contexts.of(One.class, Elsewhere.class, Wash.class).getBean(One.class).step())
        .isInstanceOf(Wash.class);
  }

  @Test
  void aReplacementKeepsTheNamesAndQualifiersOfTheBean() {
    var context = new AnnotationConfigApplicationContext();
    Step standIn = new Step() {};
    Runnable added = () -> {};
    context.register(Steps.class, Picky.class);
    Container.of(context).replace(new Replacement("soak", Step.class, null, standIn, null));
    Container.of(context).replace(new Replacement(null, Runnable.class, null, added, null));
    context.refresh();

    assertThat(context.getBean(Picky.class).byAlias).isSameAs(standIn);
    assertThat(context.getBean(Steps.class).soaking()).isSameAs(standIn);
    assertThat(context.getBean(Runnable.class)).isSameAs(added);
  }
}
