package io.foyer.handler.support;

import io.foyer.bind.WebDataBinder;
import io.foyer.multipart.MultipartRequest;
import io.foyer.multipart.internal.FieldsRequest;
import jakarta.servlet.ServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The binder that {@code @InitBinder} methods get, which can also bind a request by hand. */
public class ServletRequestDataBinder extends WebDataBinder {
  public ServletRequestDataBinder(@Nullable Object target) {
    super(target);
  }

  public ServletRequestDataBinder(@Nullable Object target, String objectName) {
    super(target, objectName);
  }

  /** Binds the request's parameters and files. Errors go to {@link #getBindingResult}. */
  public void bind(ServletRequest request) {
    Map<String, Object> values = new LinkedHashMap<>(request.getParameterMap());
    MultipartRequest upload = FieldsRequest.find(request, MultipartRequest.class);
    if (upload != null) {
      values.putAll(upload.getMultiFileMap());
    }
    bind(values);
  }
}
