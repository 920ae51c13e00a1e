package io.foyer.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Autowired;
import io.foyer.beans.AnnotationConfigApplicationContext;
import io.foyer.core.LocaleContextHolder;
import io.foyer.message.DefaultMessageSourceResolvable;
import io.foyer.message.StaticMessageSource;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LocalValidatorFactoryBeanTest {

  interface Strict {}

  record City(@Size(min = 2, max = 5) String name) {}

  record Trip(
      @NotNull @Min(1) Integer days,
      List<@Valid City> stops,
      @NotBlank(groups = Strict.class) String guide) {}

  record Keyed(
      @Size(min = 2, message = "{name.short}") String name,
      @NotNull(message = "{0} isn''t set") String other) {}

  /** Runs in a class loader without an expression language. */
  public static class Priced implements Supplier<String> {
    @DecimalMin("1.5")
    BigDecimal price = BigDecimal.ONE;

    @Override
    public String get() {
      LocaleContextHolder.setLocale(Locale.ENGLISH);
      Errors errors = new BeanPropertyBindingResult(this, "priced");
      new LocalValidatorFactoryBean().validate(this, errors);
      LocaleContextHolder.resetLocaleContext();
      return errors.getFieldError().getDefaultMessage();
    }
  }

  static class Users {
    final Set<String> names = Set.of("root");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = FreeCheck.class)
  @interface Free {
    String message() default "taken";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  static class FreeCheck implements ConstraintValidator<Free, String> {
    private final Users users;
    @Autowired Users again;

    FreeCheck(Users users) {
      this.users = users;
    }

    @Override
    public boolean isValid(String name, ConstraintValidatorContext context) {
      return !users.names.contains(name) || !again.names.contains(name);
    }
  }

  static class Login {
    @Free String name = "root";
  }

  private final LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();

  @BeforeEach
  void speakEnglish() {
    LocaleContextHolder.setLocale(Locale.ENGLISH);
  }

  @AfterEach
  void close() {
    validator.close();
    LocaleContextHolder.resetLocaleContext();
  }

  private Errors validate(Object target, Object... groups) {
    Errors errors = new BeanPropertyBindingResult(target, "t");
    validator.validate(target, errors, groups);
    return errors;
  }

  @Test
  void violationsBecomeFieldErrorsWithCodesAndArguments() {
    FieldError error = validate(new Trip(1, List.of(new City("x")), null)).getFieldError();
    assertThat(error.getCodes())
        .containsExactly(
            "Size.t.stops[0].name",
            "Size.t.stops.name",
            "Size.stops[0].name",
            "Size.stops.name",
            "Size.name",
            "Size.java.lang.String",
            "Size");
    assertThat(error.getArguments())
        .containsExactly(
            new DefaultMessageSourceResolvable(
                new String[] {"t.stops[0].name", "stops[0].name"}, "stops[0].name"),
            5,
            2);
    assertThat(error.getRejectedValue()).isEqualTo("x");
    assertThat(error.getDefaultMessage()).isEqualTo("size must be between 2 and 5");
  }

  @Test
  void hintsChooseTheGroups() {
    assertThat(validate(new Trip(0, null, ""), Strict.class).getFieldErrors())
        .extracting(FieldError::getField)
        .containsExactly("guide");
  }

  @Test
  void aFieldThatFailedToBindGetsNoFurtherError() {
    Trip trip = new Trip(null, null, null);
    BindingResult result = new BeanPropertyBindingResult(trip, "t");
    result.addError(new FieldError("t", "days", "x", true, null, null, "no number"));
    validator.validate(trip, result);
    assertThat(result.getErrorCount()).isEqualTo(1);
  }

  @Test
  void messagesAreInTheCurrentLocale() {
    LocaleContextHolder.setLocale(Locale.GERMAN);
    assertThat(validate(new Trip(null, null, null)).getFieldError().getDefaultMessage())
        .isEqualTo("darf nicht null sein");
  }

  @Test
  void keysComeFromTheApplicationsMessagesAndZeroIsTheFieldsName() {
    StaticMessageSource messages = new StaticMessageSource();
    messages.addMessages(
        Map.of("name.short", "{min} letters, please", "other", "The other one"), Locale.ENGLISH);
    messages.setUseCodeAsDefaultMessage(true);
    validator.setValidationMessageSource(messages);
    assertThat(validate(new Keyed("x", null)).getAllErrors())
        .map(error -> messages.getMessage(error, Locale.ENGLISH))
        .containsExactly("2 letters, please", "The other one isn't set");
  }

  @Test
  void constraintValidatorsAreInjected() {
    try (var context = new AnnotationConfigApplicationContext(Users.class)) {
      validator.setApplicationContext(context);
      assertThat(validate(new Login()).getFieldError("name").getDefaultMessage())
          .isEqualTo("taken");
    }
  }

  @Test
  void standardMessagesNeedNoExpressionLanguage() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && !entry.contains("expressly") && !entry.contains("jakarta.el")) {
        jars.add(Path.of(entry).toUri().toURL());
      }
    }
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(loader.getResource("jakarta/el/ExpressionFactory.class")).isNull();
      Supplier<?> priced =
          (Supplier<?>) loader.loadClass(Priced.class.getName()).getConstructor().newInstance();
      assertThat(priced.get()).isEqualTo("must be greater than or equal to 1.5");
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }
}
