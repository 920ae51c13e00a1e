package io.foyer.test.result;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import io.foyer.test.internal.ExchangeReport;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the model, and on the errors from binding and validating its attributes. */
public final class ModelResultMatchers {
  ModelResultMatchers() {}

  public ResultMatcher attribute(String name, @Nullable Object value) {
    return result -> Expect.equal(subject(name), value, model(result).get(name));
  }

  public <T> ResultMatcher attribute(String name, Matcher<? super T> matcher) {
    return result -> Expect.matches(subject(name), matcher, model(result).get(name));
  }

  /** Expects each attribute to be there with a value other than null. */
  public ResultMatcher attributeExists(String... names) {
    return result -> {
      for (String name : names) {
        Expect.present(subject(name), model(result).get(name));
      }
    };
  }

  public ResultMatcher attributeDoesNotExist(String... names) {
    return result -> {
      for (String name : names) {
        Expect.absent(subject(name), model(result).get(name));
      }
    };
  }

  /** Expects a number of attributes, not counting binding results. */
  public ResultMatcher size(int size) {
    return result -> {
      List<String> names =
          model(result).keySet().stream()
              .filter(name -> !name.startsWith(BindingResult.MODEL_KEY_PREFIX))
              .toList();
      Expect.that(names.size() == size, "Model attributes", Integer.toString(size), names);
    };
  }

  public ResultMatcher hasErrors() {
    return result -> some("Errors in the model", allErrors(result));
  }

  public ResultMatcher hasNoErrors() {
    return errorCount(0);
  }

  public ResultMatcher errorCount(int count) {
    return result -> count("Errors in the model", count, allErrors(result));
  }

  public ResultMatcher attributeHasErrors(String... names) {
    return result -> {
      for (String name : names) {
        some(Expect.named("Errors of", name), binding(result, name).getAllErrors());
      }
    };
  }

  public ResultMatcher attributeHasNoErrors(String... names) {
    return result -> {
      for (String name : names) {
        attributeErrorCount(name, 0).match(result);
      }
    };
  }

  public ResultMatcher attributeErrorCount(String name, int count) {
    return result ->
        count(Expect.named("Errors of", name), count, binding(result, name).getAllErrors());
  }

  public ResultMatcher attributeHasFieldErrors(String name, String... fields) {
    return result -> {
      for (String field : fields) {
        fieldError(result, name, field);
      }
      attributeHasErrors(name).match(result);
    };
  }

  /**
   * Expects the code, such as {@code NotBlank} or {@code typeMismatch}, of a field's first error.
   */
  public ResultMatcher attributeHasFieldErrorCode(String name, String field, String code) {
    return result ->
        Expect.equal(codeSubject(name, field), code, fieldError(result, name, field).getCode());
  }

  public ResultMatcher attributeHasFieldErrorCode(
      String name, String field, Matcher<? super String> matcher) {
    return result ->
        Expect.matches(
            codeSubject(name, field), matcher, fieldError(result, name, field).getCode());
  }

  private static String subject(String name) {
    return Expect.named("Model attribute", name);
  }

  private static String codeSubject(String name, String field) {
    return Expect.named("Error code of", name + "." + field);
  }

  private static Map<String, Object> model(MvcResult result) {
    return Expect.present("Model", result.getModelAndView()).getModel();
  }

  private static Errors binding(MvcResult result, String name) {
    return (Errors)
        Expect.present(
            Expect.named("Binding result for", name),
            model(result).get(BindingResult.MODEL_KEY_PREFIX + name));
  }

  private static FieldError fieldError(MvcResult result, String name, String field) {
    Errors errors = binding(result, name);
    FieldError error = errors.getFieldError(field);
    if (error == null) {
      throw Expect.failure(
          Expect.named("Errors of", name),
          Expect.named("one on", field),
          ExchangeReport.errors(errors.getAllErrors()));
    }
    return error;
  }

  private static List<ObjectError> allErrors(MvcResult result) {
    List<ObjectError> all = new ArrayList<>();
    for (Object value : model(result).values()) {
      if (value instanceof Errors errors) {
        all.addAll(errors.getAllErrors());
      }
    }
    return all;
  }

  private static void some(String subject, List<ObjectError> errors) {
    if (errors.isEmpty()) {
      throw new AssertionError(subject + ": expected some but there are none");
    }
  }

  private static void count(String subject, int expected, List<ObjectError> errors) {
    if (errors.size() != expected) {
      throw Expect.failure(subject, Integer.toString(expected), ExchangeReport.errors(errors));
    }
  }
}
