package tags;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** Marks all that passes through it, in requests with an X-Token header. */
class Token implements RequestDataValueProcessor {
  private static boolean on(HttpServletRequest request) {
    return request.getHeader("X-Token") != null;
  }

  @Override
  public String processAction(HttpServletRequest request, String action, String method) {
    return on(request) ? action + "~" + method : action;
  }

  @Override
  public String processFormFieldValue(HttpServletRequest request, String name, String value, String type) {
    return on(request) ? value + "~" + name + "~" + type : value;
  }

  @Override
  public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
    return on(request) ? Map.of("_csrf", request.getHeader("X-Token")) : null;
  }

  @Override
  public String processUrl(HttpServletRequest request, String url) {
    return on(request) ? url + "~url" : url;
  }
}
