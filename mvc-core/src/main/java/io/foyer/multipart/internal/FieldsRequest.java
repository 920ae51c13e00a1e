package io.foyer.multipart.internal;

import io.foyer.http.ResponseStatusException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request whose parameters are the container's followed by the fields of a body that Foyer read.
 *
 * <p>The body is read first, so that the container finds its stream in use and answers with the
 * query alone. The two are joined on each call, because a forward or an include may slip further
 * parameters in beneath this wrapper.
 */
public abstract class FieldsRequest extends HttpServletRequestWrapper {
  private @Nullable Map<String, String[]> fields;
  private @Nullable Map<String, String[]> ownQuery;
  private @Nullable RuntimeException failure;

  protected FieldsRequest(HttpServletRequest request) {
    super(request);
  }

  /** The outermost request of that type among the request and those it wraps, or null. */
  public static <T> @Nullable T find(ServletRequest request, Class<T> type) {
    ServletRequest current = request;
    while (!type.isInstance(current)) {
      if (!(current instanceof ServletRequestWrapper wrapper)) {
        return null;
      }
      current = wrapper.getRequest();
    }
    return type.cast(current);
  }

  /** Adds a value to those that a name already has. */
  public static void add(Map<String, String[]> fields, String name, String value) {
    String[] earlier = fields.putIfAbsent(name, new String[] {value});
    if (earlier != null) {
      String[] values = Arrays.copyOf(earlier, earlier.length + 1);
      values[earlier.length] = value;
      fields.put(name, values);
    }
  }

  /** Reads the body; called once at most. */
  protected abstract Map<String, String[]> readFields();

  /** Whether Foyer or the handler took the bytes, rather than finding that the container had. */
  protected abstract boolean bodyWasRead();

  /** Whether an attempt to read the body has failed. */
  protected boolean isBroken() {
    return failure != null;
  }

  /** Whether asking the container for parameters would make it parse a body that is gone. */
  protected boolean containerWouldReadAgain() {
    return false;
  }

  /**
   * Lets the page that reports a failure use the query's parameters, even if the body is broken.
   * Until then a broken body fails every call, so that no handler runs on half a form.
   */
  public final void failureReported() {
    if (isBroken()) {
      fields = Map.of();
      try {
        ownQuery = FormParser.query(getQueryString());
      } catch (ResponseStatusException malformed) {
        ownQuery = Map.of();
      }
    }
  }

  private Map<String, String[]> fields() {
    if (fields == null) {
      if (failure != null) {
        throw failure;
      }
      try {
        fields = Collections.unmodifiableMap(readFields());
      } catch (RuntimeException broken) {
        throw fail(broken);
      }
    }
    return fields;
  }

  private Map<String, String[]> containerParameters() {
    if (ownQuery != null) {
      return ownQuery;
    }
    try {
      if (!containerWouldReadAgain()) {
        return super.getParameterMap();
      }
    } catch (RuntimeException refusal) {
      // Jetty holds a form to its own size limit even if the bytes are no longer its business.
      ResponseStatusException mistake = ContainerFailures.translate(refusal);
      if (mistake == null || !bodyWasRead()) {
        throw fail(mistake != null ? mistake : refusal);
      }
    }
    try {
      ownQuery = Collections.unmodifiableMap(FormParser.query(getQueryString()));
      return ownQuery;
    } catch (ResponseStatusException malformed) {
      throw fail(ContainerFailures.malformed(malformed));
    }
  }

  private RuntimeException fail(RuntimeException cause) {
    fields = null;
    failure = cause;
    return cause;
  }

  @Override
  public final Map<String, String[]> getParameterMap() {
    Map<String, String[]> body = fields();
    Map<String, String[]> query = containerParameters();
    if (query.isEmpty() || body.isEmpty()) {
      return query.isEmpty() ? body : query;
    }
    Map<String, String[]> all = new LinkedHashMap<>(query);
    for (Map.Entry<String, String[]> field : body.entrySet()) {
      all.put(field.getKey(), join(field.getKey(), query.get(field.getKey()), field.getValue()));
    }
    return Collections.unmodifiableMap(all);
  }

  @Override
  public final String @Nullable [] getParameterValues(String name) {
    String[] body = fields().get(name);
    String[] query = containerParameters().get(name);
    return body == null ? query : join(name, query, body);
  }

  @Override
  public final @Nullable String getParameter(String name) {
    String[] values = getParameterValues(name);
    return values == null || values.length == 0 ? null : values[0];
  }

  @Override
  public final Enumeration<String> getParameterNames() {
    return Collections.enumeration(getParameterMap().keySet());
  }

  private String[] join(String name, String @Nullable [] query, String[] body) {
    if (query == null) {
      return body;
    }
    if (!bodyWasRead() || alreadyJoined(name, query, body)) {
      return query;
    }
    String[] values = Arrays.copyOf(query, query.length + body.length);
    System.arraycopy(body, 0, values, query.length, body.length);
    return values;
  }

  /** A mock, or a wrapper that replays the body, offers the fields both as bytes and parameters. */
  private boolean alreadyJoined(String name, String[] known, String[] body) {
    int start = known.length - body.length;
    if (start < 0 || !Arrays.equals(known, start, known.length, body, 0, body.length)) {
      return false;
    }
    String query = getQueryString();
    return query == null || !("&" + query).contains("&" + name + "=");
  }
}
