package io.foyer.handler.argument;

import io.foyer.annotation.RequestBody;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.ServletServerHttpRequest;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.error.MissingServletRequestPartException;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Setting;
import io.foyer.http.HttpEntity;
import io.foyer.http.HttpHeaders;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import io.foyer.http.MultipartFile;
import io.foyer.http.RequestEntity;
import io.foyer.http.ServerHttpRequest;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.intake.Intake;
import io.foyer.io.InputStreamResource;
import io.foyer.io.Resource;
import io.foyer.multipart.MultipartHttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the request's body, or one part of it, as an object or an entity, and validates it. */
final class BodyReader implements Validating {
  private final MethodParameter parameter;
  private final Class<?> wrapper;
  private final BodyConversion conversion;
  private final @Nullable String partName;
  private final boolean required;
  private final boolean streams;
  private final Setting setting;
  private final Checks checks;

  private BodyReader(
      MethodParameter parameter,
      @Nullable String partName,
      boolean required,
      Setting setting,
      Checks checks) {
    this.parameter = parameter;
    this.wrapper = parameter.getParameterType();
    Type type =
        isEntity()
            ? Types.argument(parameter.getGenericParameterType(), HttpEntity.class, 0)
            : Arguments.withoutOptional(parameter);
    this.conversion = new BodyConversion(parameter, type, setting);
    this.partName = partName;
    // By name, so that the class is loaded only for handlers that use it.
    this.streams = type.getTypeName().equals("io.foyer.io.InputStreamResource");
    this.required = required && !parameter.isOptional() && !isEntity();
    this.setting = setting;
    this.checks = checks;
    if (!this.required && wrapper.isPrimitive()) {
      throw new Mistake(
          Arguments.describe(parameter)
              + " is optional, but cannot be null. Declare it as "
              + Types.boxed(wrapper).getSimpleName()
              + ".");
    }
  }

  static BodyReader ofRequest(MethodParameter parameter, Setting setting, Checks checks) {
    RequestBody annotation = parameter.getParameterAnnotation(RequestBody.class);
    return new BodyReader(
        parameter, null, annotation != null && annotation.required(), setting, checks);
  }

  static BodyReader ofPart(
      MethodParameter parameter, String name, boolean required, Setting setting, Checks checks) {
    return new BodyReader(parameter, name, required, setting, checks);
  }

  @Override
  public @Nullable Object read(Call call) throws Exception {
    Object value =
        partName == null ? readRequest(call.exchange()) : readPart(partName, call.exchange());
    if (value == null && required) {
      throw partName == null
          ? new HttpMessageNotReadableException("Required request body is missing.")
          : new MissingServletRequestPartException(partName);
    }
    if (checks.areNeeded()) {
      checks.run(setting.binders().create(call.exchange(), value, checks.objectName), call);
    }
    if (isEntity()) {
      ServerHttpRequest request = new ServletServerHttpRequest(call.request());
      return wrapper == HttpEntity.class
          ? new HttpEntity<>(value, request.getHeaders())
          : new RequestEntity<>(value, request.getHeaders(), request.getMethod(), request.getURI());
    }
    return wrapper == Optional.class ? Optional.ofNullable(value) : value;
  }

  private boolean isEntity() {
    return wrapper == HttpEntity.class || wrapper == RequestEntity.class;
  }

  private @Nullable Object readRequest(Exchange exchange) throws Exception {
    MediaType type = exchange.contentType();
    InputStream body =
        streams
            ? exchange.request().getInputStream()
            : exchange.services().intake().body(exchange.request());
    return conversion.read(
        exchange.request().getContentLengthLong() > 0 ? body : unlessEmpty(body),
        type,
        null,
        exchange);
  }

  private @Nullable Object readPart(String name, Exchange exchange) throws Exception {
    MultipartHttpServletRequest upload = Intake.multipart(exchange.request());
    if (upload == null && required) {
      throw UploadReader.notAnUpload(name);
    }
    Part part = upload == null ? null : upload.getPart(name);
    if (upload == null || part == null) {
      return null;
    }
    if (part.getSize() > 0 && part instanceof MultipartFile file) {
      if (streams) {
        return new InputStreamResource(file);
      } else if (Arguments.withoutOptional(parameter) == Resource.class) {
        return file.getResource();
      }
    }
    LimitExceededException.check(Limit.BODY_BYTES, part.getSize()); // it will be held in memory
    HttpHeaders headers =
        Objects.requireNonNullElseGet(upload.getMultipartHeaders(name), HttpHeaders::new);
    try (InputStream content = part.getInputStream()) {
      return conversion.read(
          part.getSize() == 0 ? null : content, headers.getContentType(), headers, exchange);
    } catch (InvalidMediaTypeException e) {
      throw new HttpMediaTypeNotSupportedException(
          "The Content-Type of part '" + name + "' is malformed: " + e.getMessage());
    }
  }

  private static @Nullable InputStream unlessEmpty(InputStream body) throws IOException {
    int first = body.read();
    if (first < 0) {
      return null;
    }
    PushbackInputStream whole = new PushbackInputStream(body);
    whole.unread(first);
    return whole;
  }
}
