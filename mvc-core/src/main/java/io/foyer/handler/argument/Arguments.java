package io.foyer.handler.argument;

import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestPart;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.ParameterNames;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.internal.AttributeNames;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.handler.call.ArgumentReader;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Causes;
import io.foyer.handler.call.Invocation;
import io.foyer.handler.call.Setting;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.ServletRequestDataBinder;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpEntity;
import io.foyer.http.RequestEntity;
import io.foyer.validation.Errors;
import io.foyer.validation.internal.MethodConstraints;
import io.foyer.validation.internal.Validations;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans the parameters of one method. What cannot be planned goes into the start-up report. */
public final class Arguments {
  private final HandlerMethod method;
  private final MethodParameter[] parameters;
  private final Setting setting;
  private final List<? extends MatchedPattern> patterns;
  private final Class<?> subject;
  private final List<ArgumentReader> readers = new ArrayList<>();
  private @Nullable MethodConstraints constraints;
  private boolean bodyTaken;

  private Arguments(
      HandlerMethod method,
      Setting setting,
      List<? extends MatchedPattern> patterns,
      Class<?> subject) {
    this.method = method;
    this.parameters = method.getMethodParameters();
    this.setting = setting;
    this.patterns = patterns;
    this.subject = subject;
  }

  /** Plans a handler, or without patterns a {@code @ModelAttribute} method. */
  public static Invocation ofHandler(
      HandlerMethod method, Setting setting, List<? extends MatchedPattern> patterns) {
    return new Arguments(method, setting, patterns, void.class).plan();
  }

  /** Plans an {@code @InitBinder} method, whose call is about a binder. */
  public static Invocation ofInitBinder(HandlerMethod method, Setting setting) {
    return new Arguments(method, setting, List.of(), ServletRequestDataBinder.class).plan();
  }

  /** Plans an {@code @ExceptionHandler} method, whose call is about an exception. */
  public static Invocation ofExceptionHandler(HandlerMethod method, Setting setting) {
    return new Arguments(method, setting, List.of(), Throwable.class).plan();
  }

  /** The names under which the method's {@code @ModelAttribute} parameters are looked up. */
  public static Set<String> modelAttributesOf(HandlerMethod method) {
    Set<String> names = new HashSet<>();
    for (MethodParameter parameter : method.getMethodParameters()) {
      if (parameter.hasParameterAnnotation(ModelAttribute.class)) {
        names.add(ModelAttributeReader.nameOf(parameter));
      }
    }
    return names;
  }

  private Invocation plan() {
    if (!method.getMethod().trySetAccessible()) {
      report(new Mistake("Foyer cannot call it. Open its package to the module io.foyer."));
    }
    try {
      if (subject == void.class
          && Validations.isConstrained(method.getMethod(), method.getBeanType())) {
        constraints =
            MethodConstraints.of(
                method.getMethod(), method.getBeanType(), setting.toolkit().validator());
      }
    } catch (Mistake mistake) {
      report(mistake);
    }
    ArgumentReader previous = null;
    boolean previousFailed = false;
    for (MethodParameter parameter : parameters) {
      try {
        previous =
            isErrors(parameter)
                ? errors(parameter, previous instanceof Validating || previousFailed)
                : readerFor(parameter);
        readers.add(previous);
        previousFailed = false;
      } catch (Mistake mistake) {
        report(mistake);
        previousFailed = true;
      }
    }
    return new Invocation(method, readers, constraints);
  }

  private ArgumentReader readerFor(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    ArgumentReader reader = annotated(parameter);
    if (reader == null) {
      reader = subjectReader(type);
    }
    if (reader == null) {
      reader = ContextReader.forType(parameter);
    }
    if (reader == null) {
      reader = custom(parameter);
    }
    if (reader != null) {
      return reader;
    } else if (Principal.class.isAssignableFrom(type)) {
      // Its annotations meant nothing to the application's resolvers.
      return ContextReader.PRINCIPAL;
    } else if (subject == Throwable.class) {
      throw Mistake.omission(
          "an exception handler cannot be given "
              + describe(parameter)
              + ". It may take the exception, the HandlerMethod, the Model and Servlet objects.");
    } else if (UploadReader.isUpload(parameter.getGenericParameterType())) {
      return new UploadReader(parameter, nameOf(parameter, ""), false);
    }
    return TextReaders.isSimple(Types.raw(withoutOptional(parameter)))
        ? NamedValueReader.unannotated(parameter, setting)
        : new ModelAttributeReader(
            parameter, setting, checks(parameter, ModelAttributeReader.nameOf(parameter)));
  }

  private @Nullable ArgumentReader annotated(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    if (type == HttpEntity.class
        || type == RequestEntity.class
        || parameter.hasParameterAnnotation(RequestBody.class)) {
      if (bodyTaken) {
        throw new Mistake(
            "it has two @RequestBody or HttpEntity parameters, and a request has one body."
                + " Take one object that holds both values.");
      }
      bodyTaken = true;
      return BodyReader.ofRequest(
          parameter, setting, checks(parameter, AttributeNames.of(withoutOptional(parameter))));
    } else if (!parameter.hasParameterAnnotations()) {
      return null;
    } else if (parameter.hasParameterAnnotation(ModelAttribute.class)) {
      return new ModelAttributeReader(
          parameter, setting, checks(parameter, ModelAttributeReader.nameOf(parameter)));
    }
    RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
    if (part == null) {
      return NamedValueReader.annotated(parameter, setting, patterns);
    }
    String name = nameOf(parameter, part.name());
    return UploadReader.isUpload(parameter.getGenericParameterType())
        ? new UploadReader(parameter, name, part.required())
        : BodyReader.ofPart(parameter, name, part.required(), setting, checks(parameter, name));
  }

  private @Nullable ArgumentReader subjectReader(Class<?> type) {
    if (subject == ServletRequestDataBinder.class && type.isAssignableFrom(subject)) {
      return Call::subject;
    } else if (subject != Throwable.class
        || !(Throwable.class.isAssignableFrom(type) || type == ErrorResponse.class)) {
      return null;
    }
    return call -> {
      for (Throwable cause : Causes.of((Throwable) call.subject())) {
        if (type.isInstance(cause)) {
          return cause;
        }
      }
      return null;
    };
  }

  private @Nullable ArgumentReader custom(MethodParameter parameter) {
    for (HandlerMethodArgumentResolver resolver : setting.toolkit().argumentResolvers()) {
      if (resolver.supportsParameter(parameter)) {
        return new ArgumentReader() {
          @Override
          public @Nullable Object read(Call call) throws Exception {
            return resolver.resolveArgument(
                parameter, call.container(), call.exchange().webRequest(), setting.binders());
          }

          @Override
          public boolean showsModel() {
            return true;
          }
        };
      }
    }
    return null;
  }

  private ArgumentReader errors(MethodParameter parameter, boolean followsBoundObject) {
    int index = parameter.getParameterIndex();
    if (followsBoundObject) {
      return Call::lastResult;
    } else if (index > 0 && custom(parameters[index - 1]) != null) {
      return Arguments::lastResultInModel;
    }
    throw new Mistake(
        "its "
            + parameter.getParameterType().getSimpleName()
            + " parameter must directly follow the @ModelAttribute, @RequestBody or @RequestPart parameter"
            + " that it describes. Move it there, or remove it.");
  }

  /** An application's resolver passes its result on through the model. */
  private static @Nullable Object lastResultInModel(Call call) {
    Object last = null;
    for (Object attribute : call.model().values()) {
      last = attribute instanceof Errors ? attribute : last;
    }
    return last;
  }

  private Checks checks(MethodParameter parameter, String name) {
    int next = parameter.getParameterIndex() + 1;
    return new Checks(
        parameter,
        name,
        setting,
        constraints,
        next < parameters.length && isErrors(parameters[next]));
  }

  private static boolean isErrors(MethodParameter parameter) {
    return Errors.class.isAssignableFrom(parameter.getParameterType())
        && !Throwable.class.isAssignableFrom(parameter.getParameterType());
  }

  /** Where the application starts all the same, a call fails before it reads any argument. */
  private void report(Mistake mistake) {
    String problem = setting.toolkit().report(method.getMethod(), mistake);
    readers.add(
        0,
        call -> {
          throw new IllegalStateException(problem);
        });
  }

  /** The name that an annotation gives, or else the parameter's own. */
  static String nameOf(MethodParameter parameter, String given) {
    String name = given.isEmpty() ? parameter.getParameterName() : given;
    if (name == null) {
      throw new Mistake(
          "the name of "
              + describe(parameter)
              + " is not in the class file. Name it in its"
              + " annotation, or "
              + ParameterNames.REMEDY
              + ".");
    }
    return name;
  }

  static Type withoutOptional(MethodParameter parameter) {
    Type type = parameter.getGenericParameterType();
    return parameter.getParameterType() == Optional.class
        ? Types.argument(type, Optional.class, 0)
        : type;
  }

  static String describe(MethodParameter parameter) {
    String name = parameter.getParameterName();
    return "parameter "
        + (name != null ? "\"" + name + "\"" : Integer.toString(parameter.getParameterIndex() + 1))
        + " ("
        + Types.simpleName(parameter.getGenericParameterType())
        + ")";
  }
}
