package io.foyer.multipart;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.MultipartFile;
import io.foyer.multipart.internal.ContentTypes;
import io.foyer.multipart.internal.FieldsRequest;
import io.foyer.multipart.internal.Upload;
import io.foyer.multipart.internal.UploadRules;
import io.foyer.multipart.internal.UploadedPart;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows an {@link Upload} as parameters, parts and files. */
final class UploadRequest extends FieldsRequest implements MultipartHttpServletRequest {
  private final Upload upload;

  /** Whether a wrapper further in holds the upload, as after a filter or a forward. */
  private final boolean borrowed;

  UploadRequest(HttpServletRequest request, UploadRules rules) {
    super(request);
    UploadRequest inner = find(request, UploadRequest.class);
    borrowed = inner != null;
    upload = inner != null ? inner.upload : new Upload(request, rules);
  }

  void deleteFiles() {
    if (!borrowed) {
      upload.delete();
    }
  }

  @Override
  protected Map<String, String[]> readFields() {
    return borrowed || !ContentTypes.isFormData(getContentType()) ? Map.of() : upload.fields();
  }

  @Override
  protected boolean bodyWasRead() {
    return !upload.cameFromContainer();
  }

  @Override
  protected boolean isBroken() {
    return super.isBroken() || upload.hasFailed();
  }

  /** Jetty would, if the servlet has a multipart-config, and would then drop the connection. */
  @Override
  protected boolean containerWouldReadAgain() {
    return !borrowed && bodyWasRead() && getAttribute(UploadRules.JETTY_CONFIG) != null;
  }

  @Override
  public Collection<Part> getParts() {
    return Collections.unmodifiableCollection(upload.parts());
  }

  @Override
  public @Nullable UploadedPart getPart(String name) {
    for (UploadedPart part : upload.parts()) {
      if (part.getName().equals(name)) {
        return part;
      }
    }
    return null;
  }

  @Override
  public MultiValueMap<String, MultipartFile> getMultiFileMap() {
    MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();
    for (UploadedPart part : upload.parts()) {
      if (part.isFile()) {
        files.add(part.getName(), part);
      }
    }
    return files;
  }

  @Override
  public Iterator<String> getFileNames() {
    return getMultiFileMap().keySet().iterator();
  }

  @Override
  public @Nullable MultipartFile getFile(String name) {
    return getMultiFileMap().getFirst(name);
  }

  @Override
  public List<MultipartFile> getFiles(String name) {
    return getMultiFileMap().getOrDefault(name, List.of());
  }

  @Override
  public Map<String, MultipartFile> getFileMap() {
    return getMultiFileMap().toSingleValueMap();
  }

  @Override
  public @Nullable String getMultipartContentType(String name) {
    Part part = getPart(name);
    return part == null ? null : part.getContentType();
  }

  @Override
  public @Nullable HttpHeaders getMultipartHeaders(String name) {
    Part part = getPart(name);
    if (part == null) {
      return null;
    }
    HttpHeaders headers = new HttpHeaders();
    for (String header : part.getHeaderNames()) {
      headers.addAll(header, List.copyOf(part.getHeaders(header)));
    }
    return headers;
  }

  @Override
  public HttpMethod getRequestMethod() {
    return HttpMethod.valueOf(getMethod());
  }

  @Override
  public HttpHeaders getRequestHeaders() {
    HttpHeaders headers = new HttpHeaders();
    for (String header : Collections.list(getHeaderNames())) {
      headers.addAll(header, Collections.list(getHeaders(header)));
    }
    return headers;
  }
}
