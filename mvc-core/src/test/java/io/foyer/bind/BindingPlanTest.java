package io.foyer.bind;

import static io.foyer.bind.Forms.errors;
import static io.foyer.bind.Forms.plan;
import static io.foyer.bind.Forms.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.bind.Forms.Order;
import io.foyer.bind.Forms.Point;
import io.foyer.bind.Forms.Student;
import io.foyer.bind.internal.BindingPlan;
import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Settings;
import io.foyer.http.internal.LimitExceededException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingPlanTest {

  record Range(int from, int to) {
    Range {
      if (from > to) {
        throw new IllegalArgumentException("from is after to");
      }
    }
  }

  static class Ambiguous {
    Ambiguous(int size) {}

    Ambiguous(String name) {}
  }

  public static class Page<T> {
    T filter;

    public T getFilter() {
      return filter;
    }

    public void setFilter(T filter) {
      this.filter = filter;
    }
  }

  public static class Numbered extends Page<Integer> {}

  public static class Account {
    final String id;
    String note;

    public Account(String id) {
      this.id = id;
    }

    public void setNote(String note) {
      this.note = note;
    }
  }

  private static WebDataBinder bind(Class<?> type, String query) {
    BindingPlan plan = plan(type);
    WebDataBinder binder = plan.prepare(new WebDataBinder(null, "o"));
    plan.bind(binder, values(query));
    return binder;
  }

  @Test
  void recordsAreBuiltFromNestedIndexedAndRenamedValues() {
    WebDataBinder binder =
        bind(
            Order.class,
            "name=a&!count=1&first-name=F&point.x=1&point.y=2&route[1].x=3&route[1].y=4&scores[05]=6&address.city=Oslo");
    Order order = (Order) binder.getTarget();
    assertThat(errors(binder)).isEmpty();
    assertThat(order)
        .isEqualTo(
            new Order(
                "a",
                1,
                "F",
                new Point(1, 2),
                Arrays.asList(null, new Point(3, 4)),
                Map.of(5, 6),
                Optional.empty(),
                order.address()));
    assertThat(order.address().city).isEqualTo("Oslo");
  }

  @Test
  void argumentsThatDoNotFitAreReportedAndTheRestKept() {
    WebDataBinder binder = bind(Order.class, "name=a&point.x=q&point.y=1&route[x].x=1");
    assertThat(errors(binder))
        .containsExactly(
            "count typeMismatch null", "point.x typeMismatch q", "route[x] typeMismatch null");
    assertThat(binder.getBindingResult().getFieldValue("name")).isEqualTo("a");
  }

  @Test
  void aConstructorThatRefusesItsArgumentsGivesAGlobalError() {
    WebDataBinder binder = bind(Range.class, "from=2&to=1");
    assertThat(binder.getTarget()).isNull();
    assertThat(binder.getBindingResult().getGlobalError().getDefaultMessage())
        .isEqualTo("The values were refused: from is after to");
    assertThat(binder.getBindingResult().getFieldValue("from")).isEqualTo("2");
  }

  @Test
  void filtersApplyToRecordComponents() {
    WebDataBinder binder = plan(Order.class).prepare(new WebDataBinder(null, "o"));
    binder.setDisallowedFields("count", "scores[1]", "address");
    binder.bind(values("count=1&scores[01]=1&scores[2]=2&address.city=x"));
    assertThat((Order) binder.getTarget())
        .extracting(Order::count, Order::scores, Order::address)
        .containsExactly(0, Map.of(2, 2), null);
  }

  @Test
  void settersRunAfterTheConstructor() {
    assertThat((Account) bind(Account.class, "id=1&note=n").getTarget())
        .extracting(a -> a.id, a -> a.note)
        .containsExactly("1", "n");
  }

  @Test
  void inheritedTypeArgumentsAreResolved() {
    assertThat(((Numbered) plan(Numbered.class).bindDirectly(values("filter=3"))).filter)
        .isEqualTo(3);
  }

  @Test
  void flatValuesBindDirectlyBesideUnrelatedOnes() {
    Student student =
        (Student)
            plan(Student.class)
                .bindDirectly(values("name=Ann&age=3&tags=a&tags=b&_csrf=t&nameless=1"));
    assertThat(student)
        .extracting(s -> s.name, s -> s.age, s -> s.tags)
        .containsExactly("Ann", 3, List.of("a", "b"));
    assertThat(plan(Point.class).bindDirectly(values("x=1&y=2"))).isEqualTo(new Point(1, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "age=x",
        "address.city=a",
        "tags[0]=a",
        "tags[]=a",
        "_active=on",
        "!name=a",
        "Name=a",
        "code=1",
        "address=a"
      })
  void anythingElseIsLeftToTheFullPath(String query) {
    assertThat(plan(Student.class).bindDirectly(values(query))).isNull();
  }

  @ParameterizedTest
  @ValueSource(classes = {Student.class, Order.class})
  void randomRequestsGiveOnlyErrorsOrLimitsAndBothPathsAgree(Class<?> type) {
    BindingPlan plan = plan(type);
    List<String> heads = new ArrayList<>(plan.propertyNames());
    List<String> tails =
        List.of(
            ".city", ".next", ".zip", ".x", ".y", ".class", "[0]", "[2]", "[01]", "[-1]", "[300]",
            "['a']", "[]", "[", "]", ".");
    List<String> texts = List.of("", "1", "2", "x", "1,2", "USER", "on");
    Random random = new Random(3);
    int direct = 0;
    for (int round = 0; round < 4000; round++) {
      Map<String, String[]> values = values(type == Order.class ? "count=1" : "age=1");
      for (int i = random.nextInt(4); i > 0; i--) {
        String name =
            List.of("", "", "", "", "_", "!").get(random.nextInt(6))
                + heads.get(random.nextInt(heads.size()));
        for (int j = random.nextInt(4); j > 0; j--) {
          name += tails.get(random.nextInt(tails.size()));
        }
        values.put(name, new String[] {texts.get(random.nextInt(texts.size()))});
      }
      WebDataBinder binder = plan.prepare(new WebDataBinder(null, "o"));
      Object fast = plan.bindDirectly(values);
      try {
        plan.bind(binder, values);
      } catch (LimitExceededException e) {
        assertThat(fast).isNull();
        continue;
      }
      if (fast != null) {
        direct++;
        assertThat(errors(binder)).as("%s", values.keySet()).isEmpty();
        assertThat(fast).usingRecursiveComparison().isEqualTo(binder.getTarget());
      }
    }
    assertThat(direct).isGreaterThan(500);
  }

  @Test
  void aTypeThatCannotBeCreatedIsAMistakeUnlessItComesFromTheModel() {
    assertThatThrownBy(() -> plan(List.class))
        .isInstanceOf(Mistake.class)
        .hasMessage("List cannot be created from a request: it is an interface.");
    assertThatThrownBy(() -> plan(Ambiguous.class))
        .hasMessage(
            "Ambiguous cannot be created from a request: it has several constructors, and none without parameters.");
    assertThat(
            BindingPlan.ofExisting(
                    TypeDescriptor.valueOf(Ambiguous.class),
                    new DefaultConversionService(),
                    Settings.DEFAULTS)
                .canConstruct())
        .isFalse();
  }
}
