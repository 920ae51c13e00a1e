package io.foyer.resource;

import io.foyer.core.internal.Facets;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.dispatch.internal.Startable;
import io.foyer.error.HttpRequestMethodNotSupportedException;
import io.foyer.error.NoResourceFoundException;
import io.foyer.http.CacheControl;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import io.foyer.http.MediaTypeFactory;
import io.foyer.http.internal.Conditions;
import io.foyer.http.internal.EntityTags;
import io.foyer.io.Resource;
import io.foyer.io.ResourceLoader;
import io.foyer.resource.internal.RangedBody;
import io.foyer.util.StringUtils;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves files for GET and HEAD, with caching headers, conditional requests and ranges. It looks
 * for the part of the path that its pattern's wildcards matched in each location in turn, and finds
 * a WebJar's files with or without the version.
 *
 * <p>It answers 404 for a folder, for the source of a JSP, for a path through {@code WEB-INF} or
 * {@code META-INF}, and for a symbolic link that leads out of the location.
 */
public class ResourceHttpRequestHandler implements HttpRequestHandler {
  static {
    Facets.offer(ResourceHttpRequestHandler.class, Startable.class, handler -> handler::start);
  }

  private static final List<String> METHODS = List.of("GET", "HEAD");

  private List<String> locationValues = List.of();
  private List<Resource> locations = List.of();
  private final Map<String, MediaType> mediaTypes = new HashMap<>();
  private @Nullable String cacheControl;
  private boolean useLastModified = true;
  private @Nullable Function<Resource, @Nullable String> etagGenerator;
  private volatile @Nullable Locations resolved;

  public ResourceHttpRequestHandler() {}

  /**
   * Sets folders such as {@code /assets/}, {@code classpath:/static/} or {@code file:/srv/files/}.
   */
  public void setLocationValues(List<String> locations) {
    locationValues = List.copyOf(locations);
  }

  /** Sets folders to search after those of {@link #setLocationValues}. */
  public void setLocations(List<Resource> locations) {
    this.locations = List.copyOf(locations);
  }

  /**
   * Sets {@code max-age}. Zero sends {@code no-store}, and a negative number, as at first, nothing.
   */
  public void setCacheSeconds(int seconds) {
    cacheControl = seconds < 0 ? null : seconds == 0 ? "no-store" : "max-age=" + seconds;
  }

  public void setCacheControl(@Nullable CacheControl cacheControl) {
    this.cacheControl = cacheControl == null ? null : cacheControl.getHeaderValue();
  }

  /** Sets whether a file's time is sent and compared. On at first. */
  public void setUseLastModified(boolean useLastModified) {
    this.useLastModified = useLastModified;
  }

  /** Sets the function that gives a file's entity tag, on each request. Without it none is sent. */
  public void setEtagGenerator(@Nullable Function<Resource, @Nullable String> etagGenerator) {
    this.etagGenerator = etagGenerator;
  }

  /** Adds media types by file name extension, for those that the container does not know. */
  public void setMediaTypes(Map<String, MediaType> byExtension) {
    for (Map.Entry<String, MediaType> entry : byExtension.entrySet()) {
      mediaTypes.put(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue());
    }
  }

  private void start(Assembly assembly) {
    if (locationValues.isEmpty() && locations.isEmpty()) {
      assembly
          .problems()
          .warn(
              "A resource handler has no location, so it answers 404 to everything. Add one, such as classpath:/static/.");
    }
    for (String location : locationValues) {
      if (location.equals("classpath:") || location.equals("classpath:/")) {
        assembly
            .problems()
            .warn(
                "The resource location "
                    + location
                    + " lets clients fetch every class and property file. Name a folder, such as classpath:/static/.");
      }
    }
    resolve(assembly.context());
  }

  private Locations resolve(ResourceLoader loader) {
    List<Resource> roots = new ArrayList<>();
    for (String value : locationValues) {
      String location = value.strip();
      // A class loader searches all its jars for a file, so the star adds nothing.
      roots.add(
          loader.getResource(
              location.startsWith("classpath*:")
                  ? "classpath" + location.substring(location.indexOf(':'))
                  : location));
    }
    roots.addAll(locations);
    Locations all = new Locations(roots, loader.getClassLoader());
    resolved = all;
    return all;
  }

  @Override
  public void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    Exchange exchange = Exchange.of(request);
    String path = pathOf(exchange);
    Locations known = resolved;
    Resource resource = (known != null ? known : resolve(exchange.services().context())).find(path);
    String method = request.getMethod();
    if (resource == null) {
      throw new NoResourceFoundException(HttpMethod.valueOf(method), request.getRequestURI(), path);
    }
    // An error page is wanted whatever the request that failed asked for.
    boolean errorPage = request.getDispatcherType() == DispatcherType.ERROR;
    if (!errorPage && !METHODS.contains(method)) {
      if (!method.equals("OPTIONS")) {
        throw new HttpRequestMethodNotSupportedException(method, METHODS);
      }
      response.setHeader(HttpHeaders.ALLOW, "GET,HEAD,OPTIONS");
    } else if (errorPage || !answerFromCache(request, response, resource)) {
      response.setContentType(contentType(request, resource));
      RangedBody.write(request, response, resource);
    }
  }

  /**
   * What the wildcards matched; for a pattern without any, such as /favicon.ico, the whole path.
   */
  private static String pathOf(Exchange exchange) {
    String within = exchange.pathWithinMapping();
    MatchedPattern pattern = exchange.pattern();
    String path =
        within.isEmpty() && pattern != null && !pattern.text().contains("*")
            ? exchange.path()
            : within;
    return path.startsWith("/") ? path.substring(1) : path;
  }

  /** Sets the caching headers, and says whether a 304 or 412 has taken the place of the body. */
  private boolean answerFromCache(
      HttpServletRequest request, HttpServletResponse response, Resource resource)
      throws IOException {
    long modified = useLastModified ? resource.lastModified() : 0;
    String etag = etagGenerator == null ? null : etagGenerator.apply(resource);
    int status =
        Conditions.evaluate(
            request.getMethod(), request::getHeader, etag, modified > 0 ? modified : -1);
    if (modified > 0) {
      response.setDateHeader(HttpHeaders.LAST_MODIFIED, modified);
    }
    if (etag != null) {
      response.setHeader(HttpHeaders.ETAG, EntityTags.quote(etag));
    }
    if (cacheControl != null && status != HttpServletResponse.SC_PRECONDITION_FAILED) {
      response.setHeader(HttpHeaders.CACHE_CONTROL, cacheControl);
    }
    if (status != Conditions.PROCEED) {
      response.setStatus(status);
    }
    return status != Conditions.PROCEED;
  }

  private String contentType(HttpServletRequest request, Resource resource) {
    String name = String.valueOf(resource.getFilename()).toLowerCase(Locale.ROOT);
    String known = request.getServletContext().getMimeType(name);
    if (known != null) {
      return known;
    }
    MediaType added = mediaTypes.get(StringUtils.getFilenameExtension(name));
    return (added != null
            ? added
            : MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM))
        .toString();
  }
}
