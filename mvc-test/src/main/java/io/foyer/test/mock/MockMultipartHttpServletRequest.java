package io.foyer.test.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import io.foyer.http.MultipartFile;
import io.foyer.multipart.MultipartHttpServletRequest;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A POST whose uploads are already parsed. As in a container, every file is also a part, a part
 * with a file name is also a file, and a part without one is also a parameter.
 */
public class MockMultipartHttpServletRequest extends MockHttpServletRequest
    implements MultipartHttpServletRequest {
  private final MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();

  public MockMultipartHttpServletRequest() {
    this(null);
  }

  public MockMultipartHttpServletRequest(@Nullable ServletContext servletContext) {
    super(servletContext, "POST", "");
    super.setContentType(MediaType.MULTIPART_FORM_DATA_VALUE);
  }

  public void addFile(MultipartFile file) {
    try {
      MockPart part =
          new MockPart(
              file.getName(), requireNonNullElse(file.getOriginalFilename(), ""), file.getBytes());
      if (file.getContentType() != null) {
        part.getHeaders().set("Content-Type", file.getContentType());
      }
      super.addPart(part);
      files.add(file.getName(), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void addPart(Part part) {
    super.addPart(part);
    try (InputStream content = part.getInputStream()) {
      if (part.getSubmittedFileName() != null) {
        files.add(
            part.getName(),
            new MockMultipartFile(
                part.getName(), part.getSubmittedFileName(), part.getContentType(), content));
      } else {
        String charset = TypeText.charset(requireNonNullElse(part.getContentType(), ""));
        addParameter(
            part.getName(),
            new String(content.readAllBytes(), charset == null ? UTF_8 : TypeText.lookUp(charset)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Iterator<String> getFileNames() {
    return files.keySet().iterator();
  }

  @Override
  public @Nullable MultipartFile getFile(String name) {
    return files.getFirst(name);
  }

  @Override
  public List<MultipartFile> getFiles(String name) {
    return files.getOrDefault(name, List.of());
  }

  @Override
  public Map<String, MultipartFile> getFileMap() {
    return files.toSingleValueMap();
  }

  @Override
  public MultiValueMap<String, MultipartFile> getMultiFileMap() {
    return new LinkedMultiValueMap<>(files);
  }

  @Override
  public HttpMethod getRequestMethod() {
    return HttpMethod.valueOf(getMethod());
  }

  @Override
  public @Nullable String getMultipartContentType(String name) {
    Part part = part(name);
    return part == null ? null : part.getContentType();
  }

  @Override
  public HttpHeaders getRequestHeaders() {
    HttpHeaders headers = new HttpHeaders();
    Collections.list(getHeaderNames())
        .forEach(name -> headers.addAll(name, Collections.list(getHeaders(name))));
    return headers;
  }

  @Override
  public @Nullable HttpHeaders getMultipartHeaders(String name) {
    Part part = part(name);
    if (part == null) {
      return null;
    }
    HttpHeaders headers = new HttpHeaders();
    part.getHeaderNames()
        .forEach(header -> headers.addAll(header, List.copyOf(part.getHeaders(header))));
    return headers;
  }
}
