package io.foyer.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.foyer.annotation.Validated;
import io.foyer.core.LocaleContextHolder;
import io.foyer.core.MethodParameter;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindingResult;
import io.foyer.validation.HandlerMethodValidationException;
import io.foyer.validation.ParameterErrors;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MethodConstraintsTest {

  record Item(@Min(1) int count) {}

  static class Shop {
    void plain(@Valid Item item) {}

    void find(@Min(1) int page, List<@Size(max = 1) String> words) {}

    void save(@Min(1) int id, @Valid Item item, BindingResult result) {}

    void saveAll(List<@Valid Item> items) {}

    void grouped(@Validated(Runnable.class) Item item, Item other) {}

    @Size(max = 1)
    String name() {
      return "";
    }
  }

  @Validated
  static class ValidatedShop extends Shop {}

  private static final LazyValidator VALIDATOR = Validations.defaultValidator(null);

  @BeforeEach
  void speakEnglish() {
    LocaleContextHolder.setLocale(Locale.ENGLISH);
  }

  @AfterEach
  void reset() {
    LocaleContextHolder.resetLocaleContext();
  }

  @AfterAll
  static void close() {
    VALIDATOR.close();
  }

  private static Method method(String name) {
    return Arrays.stream(Shop.class.getDeclaredMethods())
        .filter(m -> m.getName().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static void check(Shop shop, String name, Object... arguments) {
    MethodConstraints.of(method(name), shop.getClass(), VALIDATOR).checkArguments(shop, arguments);
  }

  private static HandlerMethodValidationException failure(String name, Object... arguments) {
    return catchThrowableOfType(
        HandlerMethodValidationException.class, () -> check(new Shop(), name, arguments));
  }

  @Test
  void validAloneIsLeftToTheBinder() {
    assertThat(MethodConstraints.of(method("plain"), Shop.class, VALIDATOR)).isNull();
    assertThat(Validations.groups(new MethodParameter(method("plain"), 0))).isEmpty();
    assertThat(Validations.groups(new MethodParameter(method("grouped"), 0)))
        .containsExactly(Runnable.class);
    assertThat(Validations.groups(new MethodParameter(method("grouped"), 1))).isNull();
  }

  @Test
  void brokenConstraintsAreA400WithAResultForEachArgumentAndElement() {
    HandlerMethodValidationException e = failure("find", 0, List.of("a", "bb"));
    assertThat(e).hasMessage("400 BAD_REQUEST \"Validation failure\"");
    assertThat(e.getValueResults())
        .extracting(
            r -> r.getMethodParameter().getParameterName(),
            r -> r.getArgument(),
            r -> r.getContainerIndex())
        .containsExactly(tuple("page", 0, null), tuple("words", "bb", 1));
    assertThat(e.getAllErrors().get(0).getCodes())
        .containsExactly("Min.shop#find.page", "Min.page", "Min.int", "Min");
  }

  @Test
  void errorsInsideAnArgumentGoToTheBindingResultAfterIt() {
    BindingResult result = new BeanPropertyBindingResult(new Item(0), "item");
    check(new Shop(), "save", 1, result.getTarget(), result);
    assertThat(result.getFieldError("count").getDefaultMessage())
        .isEqualTo("must be greater than or equal to 1");
  }

  @Test
  void aBindingResultDoesNotExcuseAnotherArgument() {
    Item item = new Item(0);
    assertThat(
            failure("save", 0, item, new BeanPropertyBindingResult(item, "item"))
                .getDetailMessageArguments())
        .containsExactly(
            "must be greater than or equal to 1, and count: must be greater than or equal to 1");
  }

  @Test
  void elementsOfAListAreValidatedOneByOne() {
    ParameterErrors errors =
        failure("saveAll", List.of(new Item(1), new Item(0))).getBeanResults().get(0);
    assertThat(errors.getContainerIndex()).isEqualTo(1);
    assertThat(errors.getFieldErrors().get(0).getCodes())
        .containsExactly("Min.itemList.count", "Min.count", "Min.int", "Min");
  }

  @Test
  void aBrokenResultIsTheServersFault() {
    assertThatThrownBy(
            () ->
                MethodConstraints.of(method("name"), Shop.class, VALIDATOR)
                    .checkResult(new Shop(), "long"))
        .hasMessage("500 INTERNAL_SERVER_ERROR \"Validation failure\"");
  }

  @Test
  void aValidatedControllerThrowsJakartasExceptionAndLeavesBeansToTheBinder() {
    assertThatThrownBy(() -> check(new ValidatedShop(), "save", 0, new Item(0), null))
        .isInstanceOf(ConstraintViolationException.class)
        .hasMessage("save.id: must be greater than or equal to 1");
  }
}
