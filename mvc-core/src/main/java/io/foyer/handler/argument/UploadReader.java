package io.foyer.handler.argument;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.error.MissingServletRequestPartException;
import io.foyer.error.MultipartException;
import io.foyer.handler.call.ArgumentReader;
import io.foyer.handler.call.Call;
import io.foyer.http.MultipartFile;
import io.foyer.intake.Intake;
import io.foyer.multipart.MultipartHttpServletRequest;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@link MultipartFile}s or {@link Part}s of one name: one, an array or a collection. */
final class UploadReader implements ArgumentReader {
  private final String name;
  private final Class<?> shape;
  private final Class<?> element;
  private final boolean required;
  private final boolean optional;

  UploadReader(MethodParameter parameter, String name, boolean required) {
    this.name = name;
    this.shape = Types.raw(Arguments.withoutOptional(parameter));
    this.element = elementOf(parameter.getGenericParameterType());
    this.required = required && !parameter.isOptional();
    this.optional = parameter.getParameterType() == Optional.class;
    if (shape != element
        && !shape.isArray()
        && !shape.isAssignableFrom(ArrayList.class)
        && shape != Set.class) {
      throw new Mistake(
          Arguments.describe(parameter)
              + " cannot hold uploads. Declare it as a List or an array.");
    }
  }

  static boolean isUpload(Type type) {
    return elementOf(type) == MultipartFile.class || elementOf(type) == Part.class;
  }

  /** Every upload of the kind; none if the request is not multipart. */
  static MultiValueMap<String, ?> all(Class<?> kind, HttpServletRequest request)
      throws IOException, ServletException {
    MultipartHttpServletRequest upload = Intake.multipart(request);
    if (upload != null && kind == MultipartFile.class) {
      return upload.getMultiFileMap();
    }
    MultiValueMap<String, Part> parts = new LinkedMultiValueMap<>();
    for (Part part : upload == null ? List.<Part>of() : upload.getParts()) {
      parts.add(part.getName(), part);
    }
    return parts;
  }

  static MultipartException notAnUpload(String name) {
    return new MultipartException(
        "Part '" + name + "' is required, and the request is not multipart/form-data.");
  }

  @Override
  public @Nullable Object read(Call call) throws Exception {
    List<?> found = all(element, call.request()).get(name);
    if (found != null && !found.isEmpty()) {
      return optional ? Optional.of(shaped(found)) : shaped(found);
    } else if (!required) {
      return optional ? Optional.empty() : null;
    }
    throw Intake.multipart(call.request()) == null
        ? notAnUpload(name)
        : new MissingServletRequestPartException(name);
  }

  private Object shaped(List<?> found) {
    if (shape.isArray()) {
      return found.toArray((Object[]) Array.newInstance(element, 0));
    }
    return shape == element
        ? found.get(0)
        : shape == Set.class ? new LinkedHashSet<>(found) : new ArrayList<>(found);
  }

  private static Class<?> elementOf(Type declared) {
    Type type =
        Types.raw(declared) == Optional.class
            ? Types.argument(declared, Optional.class, 0)
            : declared;
    Type component = Types.component(type);
    return Types.raw(component != null ? component : type);
  }
}
