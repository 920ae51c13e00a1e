package io.foyer.handler.argument;

import static java.util.Objects.requireNonNull;

import io.foyer.annotation.CookieValue;
import io.foyer.annotation.MatrixVariable;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestAttribute;
import io.foyer.annotation.RequestHeader;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.SessionAttribute;
import io.foyer.annotation.Value;
import io.foyer.annotation.ValueConstants;
import io.foyer.beans.internal.Arithmetic;
import io.foyer.bind.WebDataBinder;
import io.foyer.convert.ConversionNotSupportedException;
import io.foyer.convert.ConverterNotFoundException;
import io.foyer.convert.MethodArgumentTypeMismatchException;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Suggestions;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.handler.call.ArgumentReader;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Setting;
import io.foyer.http.UriUtils;
import jakarta.servlet.http.Cookie;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one value by name from a {@link Source}, and converts it as was chosen at start-up. */
final class NamedValueReader implements ArgumentReader {
  /** What an annotation says. */
  private record Declared(
      Source source,
      String name,
      boolean required,
      String defaultValue,
      @Nullable String pathVariable) {
    Declared(Source source, String name, boolean required, String defaultValue) {
      this(source, name, required, defaultValue, null);
    }
  }

  private final MethodParameter parameter;
  private final TypeDescriptor type;
  private final Setting setting;
  private final Source source;
  private final String name;
  private final @Nullable String pathVariable;
  private final @Nullable String fallback;
  private final boolean required;
  private final boolean wantsCookie;

  /** Null where a binder converts, because {@code @InitBinder} methods may register editors. */
  private final @Nullable TextReader text;

  private NamedValueReader(MethodParameter parameter, Setting setting, Declared declared) {
    this.parameter = parameter;
    this.type = new TypeDescriptor(parameter);
    this.setting = setting;
    this.source = declared.source();
    this.pathVariable = declared.pathVariable();
    this.name = Arguments.nameOf(parameter, expand(declared.name(), setting));
    String given =
        declared.defaultValue().equals(ValueConstants.DEFAULT_NONE)
            ? null
            : expand(declared.defaultValue(), setting);
    this.fallback = given != null && given.contains("#{") ? Arithmetic.expand(given) : given;
    this.required = declared.required() && given == null && !parameter.isOptional();
    this.wantsCookie =
        source == Source.COOKIE && Arguments.withoutOptional(parameter) == Cookie.class;
    boolean direct = source.isText() && !wantsCookie && !setting.binders().customizes(name);
    this.text = direct ? TextReaders.find(setting.services().conversionService(), type) : null;
    if (direct && text == null) {
      throw Mistake.omission(
          subject()
              + "is a "
              + Types.simpleName(type.getGenericType())
              + ", and nothing converts text to that."
              + " Register a Converter or a Formatter, or give the type a valueOf(String) method.");
    }
    checkAbsence();
  }

  /** A simple value without an annotation is a request parameter, optional if it can be. */
  static ArgumentReader unannotated(MethodParameter parameter, Setting setting) {
    Class<?> type = parameter.getParameterType();
    boolean required = type.isPrimitive() && type != boolean.class;
    return new NamedValueReader(
        parameter,
        setting,
        new Declared(Source.PARAMETER, "", required, ValueConstants.DEFAULT_NONE));
  }

  /** The reader that the parameter's annotation asks for, or null if it has none of these. */
  static @Nullable ArgumentReader annotated(
      MethodParameter parameter, Setting setting, List<? extends MatchedPattern> patterns) {
    Declared declared = declaredOn(parameter);
    if (declared == null) {
      return null;
    } else if (declared.source() == Source.PARAMETER
        && UploadReader.isUpload(parameter.getGenericParameterType())) {
      return new UploadReader(
          parameter, Arguments.nameOf(parameter, declared.name()), declared.required());
    } else if (declared.name().isEmpty()
        && MapReader.supports(declared.source(), parameter.getParameterType())) {
      return new MapReader(parameter, declared.source(), declared.pathVariable());
    }
    NamedValueReader reader = new NamedValueReader(parameter, setting, declared);
    if (declared.source() == Source.PATH) {
      reader.checkAgainst(patterns, reader.name, reader.required);
    } else if (declared.pathVariable() != null) {
      reader.checkAgainst(patterns, declared.pathVariable(), reader.required);
    }
    return reader;
  }

  private static @Nullable Declared declaredOn(MethodParameter parameter) {
    String none = ValueConstants.DEFAULT_NONE;
    Annotation[] annotations = parameter.getParameterAnnotations();
    RequestParam param = Annotations.find(annotations, RequestParam.class);
    if (param != null) {
      return new Declared(Source.PARAMETER, param.name(), param.required(), param.defaultValue());
    }
    PathVariable path = Annotations.find(annotations, PathVariable.class);
    if (path != null) {
      return new Declared(Source.PATH, path.name(), path.required(), none);
    }
    RequestHeader header = Annotations.find(annotations, RequestHeader.class);
    if (header != null) {
      return new Declared(Source.HEADER, header.name(), header.required(), header.defaultValue());
    }
    CookieValue cookie = Annotations.find(annotations, CookieValue.class);
    if (cookie != null) {
      return new Declared(Source.COOKIE, cookie.name(), cookie.required(), cookie.defaultValue());
    }
    MatrixVariable matrix = Annotations.find(annotations, MatrixVariable.class);
    if (matrix != null) {
      String segment = matrix.pathVar().equals(none) ? null : matrix.pathVar();
      return new Declared(
          Source.MATRIX, matrix.name(), matrix.required(), matrix.defaultValue(), segment);
    }
    RequestAttribute attribute = Annotations.find(annotations, RequestAttribute.class);
    if (attribute != null) {
      return new Declared(Source.REQUEST_ATTRIBUTE, attribute.name(), attribute.required(), none);
    }
    SessionAttribute session = Annotations.find(annotations, SessionAttribute.class);
    if (session != null) {
      return new Declared(Source.SESSION_ATTRIBUTE, session.name(), session.required(), none);
    }
    Value value = Annotations.find(annotations, Value.class);
    return value == null ? null : new Declared(Source.PROPERTY, "value", false, value.value());
  }

  @Override
  public @Nullable Object read(Call call) throws Exception {
    Object found = source.find(name, pathVariable, call.exchange());
    if (found instanceof String[] values && values.length == 1 && source.isText()) {
      found = values[0];
    } else if (found instanceof Cookie cookie && source == Source.COOKIE && !wantsCookie) {
      found = decode(cookie.getValue());
    }
    Object value =
        found == null || (fallback != null && found.equals("")) ? null : convert(found, call);
    if (value == null && fallback != null) {
      value = convert(fallback, call);
    }
    if (value != null) {
      return value;
    } else if (required) {
      throw source.missing(name, parameter, found != null);
    }
    return type.getType() == Optional.class
        ? Optional.empty()
        : type.getType() == boolean.class ? false : null;
  }

  private @Nullable Object convert(Object found, Call call) throws Exception {
    WebDataBinder binder = null;
    if (text == null) {
      if (wantsCookie
          || (!source.isText()
              && Types.raw(Arguments.withoutOptional(parameter)).isInstance(found))) {
        return type.getType() == Optional.class ? Optional.of(found) : found;
      }
      binder = setting.binders().create(call.exchange(), null, name);
    }
    try {
      if (binder != null) {
        return binder.convertIfNecessary(found, type);
      }
      return found instanceof String one
          ? requireNonNull(text).read(one)
          : requireNonNull(text).read((String[]) found);
    } catch (ConverterNotFoundException notTheClientsMistake) {
      throw new ConversionNotSupportedException(found, type.getType(), notTheClientsMistake);
    } catch (RuntimeException e) {
      Throwable cause =
          e instanceof TypeMismatchException && e.getCause() != null ? e.getCause() : e;
      throw new MethodArgumentTypeMismatchException(found, type.getType(), name, parameter, cause);
    }
  }

  /** A cookie that is not percent-encoded after all is taken as it is. */
  private static String decode(String sent) {
    // Jetty takes the quotes off a value, and Tomcat leaves them.
    boolean quoted = sent.length() > 1 && sent.startsWith("\"") && sent.endsWith("\"");
    String cookie = quoted ? sent.substring(1, sent.length() - 1) : sent;
    try {
      return UriUtils.decode(cookie, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return cookie;
    }
  }

  @Override
  public @Nullable String neededPathVariable() {
    return source == Source.PATH && required ? name : null;
  }

  /** Checks that the parameter can be given something when the request has nothing for it. */
  private void checkAbsence() {
    Class<?> raw = type.getType();
    if (!required && fallback == null && raw.isPrimitive() && raw != boolean.class) {
      throw mistake(
          "is optional, but "
              + raw
              + " cannot be null. Declare it as "
              + Types.boxed(raw).getSimpleName()
              + ", or give it a defaultValue.");
    }
    // The application's own converters may need a request, or a database.
    Type element = Types.component(Arguments.withoutOptional(parameter));
    Class<?> converted =
        Types.raw(element != null ? element : Arguments.withoutOptional(parameter));
    if (fallback != null
        && text != null
        && (converted.isEnum() || converted.getClassLoader() == null)) {
      try {
        text.read(fallback);
      } catch (RuntimeException e) {
        String problem =
            subject()
                + "has the default \""
                + fallback
                + "\", which is not a valid "
                + Types.simpleName(type.getGenericType())
                + ". Change one of them.";
        // Applications often bring converters for enums and dates, but hardly for numbers.
        throw Number.class.isAssignableFrom(Types.boxed(converted))
            ? new Mistake(problem)
            : Mistake.omission(problem);
      }
    }
  }

  private void checkAgainst(
      List<? extends MatchedPattern> patterns, String variable, boolean needed) {
    MatchedPattern without = null;
    boolean anywhere = false;
    for (MatchedPattern pattern : patterns) {
      if (pattern.variableNames().contains(variable)) {
        anywhere = true;
      } else if (without == null) {
        without = pattern;
      }
    }
    if (without == null || (anywhere && !needed)) {
      return;
    }
    String hint =
        anywhere
            ? " Add it to that path, or set required = false."
            : Suggestions.didYouMean(variable, without.variableNames());
    String problem =
        source.annotation
            + " \""
            + variable
            + "\" is not in "
            + without.text()
            + "."
            + (hint.isEmpty()
                ? " Add {" + variable + "} to the path, or name a variable that it has."
                : hint);
    if (needed) {
      throw new Mistake(problem);
    }
    setting.toolkit().problems().warn(Sources.describe(parameter.getExecutable()) + ": " + problem);
  }

  private Mistake mistake(String rest) {
    return new Mistake(subject() + rest);
  }

  private String subject() {
    return source.annotation + " \"" + name + "\" ";
  }

  private static String expand(String text, Setting setting) {
    try {
      return text.contains("${")
          ? setting.services().context().getEnvironment().resolveRequiredPlaceholders(text)
          : text;
    } catch (IllegalArgumentException unresolved) {
      throw Mistake.omission(String.valueOf(unresolved.getMessage()));
    }
  }
}
