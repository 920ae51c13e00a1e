package io.foyer.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import io.foyer.core.internal.Limit;
import io.foyer.core.internal.LogText;
import io.foyer.core.internal.Types;
import io.foyer.http.converter.HttpMessageConversionException;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.util.StringUtils;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts Jackson's failures in words for a client: the place, the field and what was expected, but no
 * class or setting of the server. Jackson's own exception stays as the cause.
 */
final class ReadFailures {
  /** Where Jackson's message turns from the input to its own classes and features. */
  private static final Pattern INTERNALS =
      Pattern.compile("(?s)( \\([^(]*|: [^:(]*|, from )?(`|\\[Source|Feature|\\n).*");

  private static final Pattern CLASS_NAME =
      Pattern.compile("[a-z]\\w*\\.[a-z]\\w*\\.\\w|[a-z]\\.[A-Z]");
  private static final Pattern ENUM_VALUES = Pattern.compile("Enum class: \\[([^\\[\\]]*)]$");

  private ReadFailures() {}

  static RuntimeException explain(
      IOException failure, String format, StreamReadConstraints limits) {
    String subject = "The " + format + " body ";
    Throwable syntax = null;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof LimitExceededException limit) {
        return limit;
      } else if (cause instanceof StreamConstraintsException && message.contains("nesting depth")) {
        return new LimitExceededException(Limit.JSON_DEPTH, limits.getMaxNestingDepth());
      } else if (cause instanceof StreamConstraintsException && message.contains("Token count")) {
        return new LimitExceededException(Limit.JSON_TOKENS, limits.getMaxTokenCount());
      } else if (cause instanceof CharConversionException
          || cause instanceof CharacterCodingException
          || message.startsWith("Invalid UTF-")) {
        return refuse(
            subject
                + "is not valid in its charset"
                + place(failure)
                + ". Send UTF-8, or name the charset in Content-Type.",
            failure);
      } else if (syntax == null
          && (cause instanceof JsonParseException || cause instanceof StreamConstraintsException)) {
        syntax = cause;
      }
    }
    if (syntax instanceof JsonProcessingException malformed) {
      return refuse(
          subject + "is malformed" + place(malformed) + ": " + syntaxError(malformed) + ".",
          failure);
    }
    if (failure instanceof InvalidDefinitionException definition) {
      return new HttpMessageConversionException(
          "Jackson cannot create " + definition.getType() + ": " + definition.getOriginalMessage(),
          failure);
    }
    return refuse(
        subject
            + "is invalid"
            + place(failure)
            + ": "
            + field(failure)
            + " "
            + complaint(failure)
            + ".",
        failure);
  }

  private static RuntimeException refuse(String message, IOException cause) {
    return new HttpMessageNotReadableException(message, cause, null);
  }

  private static String place(IOException failure) {
    JsonLocation at = failure instanceof JsonProcessingException known ? known.getLocation() : null;
    return at == null || at.getLineNr() < 1
        ? ""
        : " at line " + at.getLineNr() + ", column " + Math.max(1, at.getColumnNr());
  }

  private static String syntaxError(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.startsWith("Unexpected end-of-input")) {
      return "it ends too early";
    }
    // Cut short first: the message quotes the client's text, and the pattern backtracks.
    String brief =
        INTERNALS.matcher(message.substring(0, Math.min(message.length(), 400))).replaceFirst("");
    return LogText.of(StringUtils.uncapitalize(brief));
  }

  private static String field(IOException failure) {
    StringBuilder path = new StringBuilder();
    if (failure instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        if (step.getFieldName() != null) {
          path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
        } else if (step.getIndex() >= 0) {
          path.append('[').append(step.getIndex()).append(']');
        }
      }
    }
    return path.isEmpty() ? "the value" : '"' + LogText.of(path) + '"';
  }

  private static String complaint(IOException failure) {
    String message =
        failure instanceof JsonProcessingException known
            ? String.valueOf(known.getOriginalMessage())
            : "";
    Throwable cause = failure.getCause();
    if (failure instanceof PropertyBindingException) {
      return "is not a known field";
    } else if (failure instanceof InputCoercionException
        || cause instanceof InputCoercionException) {
      return "is out of range";
    } else if (failure instanceof InvalidTypeIdException id) {
      return id.getTypeId() == null
          ? "does not say its type"
          : "has the unknown type \"" + LogText.of(id.getTypeId()) + '"';
    } else if (failure instanceof InvalidNullException) {
      return "must not be null";
    } else if (message.startsWith("No content") || message.startsWith("Missing ")) {
      return "is missing";
    } else if (failure instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null) {
      Matcher values = ENUM_VALUES.matcher(message);
      return "must be "
          + (mismatch.getTargetType().isEnum() && values.find()
              ? "one of " + values.group(1)
              : expected(mismatch.getTargetType()));
    }
    // An application's constructor or setter explains itself to the client in this way.
    String reason =
        cause != null && cause.getClass() == IllegalArgumentException.class
            ? cause.getMessage()
            : null;
    String brief = reason == null ? "" : LogText.of(reason.replaceFirst("\\.$", ""));
    return "was refused"
        + (brief.isEmpty() || CLASS_NAME.matcher(brief).find() ? "" : ": " + brief);
  }

  private static String expected(Class<?> type) {
    if (type == byte[].class) {
      return "Base64 text";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    } else if (type.isEnum()) {
      return "one of its allowed values";
    }
    return switch (Types.boxed(type).getName()) {
      case "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.math.BigInteger" ->
          "a whole number";
      case "java.lang.Float", "java.lang.Double", "java.lang.Number", "java.math.BigDecimal" ->
          "a number";
      case "java.lang.Boolean" -> "true or false";
      case "java.lang.Character" -> "one character";
      case "java.lang.String" -> "text";
      case "java.util.UUID" -> "a UUID";
      case "java.net.URI", "java.net.URL" -> "a URI";
      case "java.time.LocalDate", "java.sql.Date" -> "a date, by default like 2020-12-31";
      case "java.time.LocalTime", "java.time.OffsetTime" -> "a time, by default like 23:59:00";
      case "java.time.LocalDateTime",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.time.Instant",
          "java.util.Date",
          "java.util.Calendar",
          "java.sql.Timestamp" ->
          "a date and time, by default in ISO 8601";
      default ->
          type.getName().startsWith("java.") && !Map.class.isAssignableFrom(type)
              ? "text in the expected format"
              : "an object";
    };
  }
}
