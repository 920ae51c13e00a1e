package io.foyer.test.request;

import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.test.mock.MockMultipartFile;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.Part;
import java.nio.charset.Charset;
import java.security.Principal;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a request that carries uploads. */
public final class MockMultipartHttpServletRequestBuilder extends MockHttpServletRequestBuilder {
  MockMultipartHttpServletRequestBuilder(RequestDraft draft) {
    super(draft);
  }

  public MockMultipartHttpServletRequestBuilder file(String name, byte[] content) {
    return file(new MockMultipartFile(name, content));
  }

  public MockMultipartHttpServletRequestBuilder file(MockMultipartFile file) {
    draft.files.add(file);
    return this;
  }

  /** Adds parts. One with a file name is an upload; one without is also a parameter. */
  public MockMultipartHttpServletRequestBuilder part(Part... parts) {
    Collections.addAll(draft.parts, parts);
    return this;
  }

  // The rest only narrows the return type, so that files can be added anywhere in a chain.

  @Override
  public MockMultipartHttpServletRequestBuilder param(String name, String... values) {
    super.param(name, values);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder params(MultiValueMap<String, String> parameters) {
    super.params(parameters);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder queryParam(String name, String... values) {
    super.queryParam(name, values);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder queryParams(
      MultiValueMap<String, String> parameters) {
    super.queryParams(parameters);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder formField(String name, String... values) {
    super.formField(name, values);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder formFields(MultiValueMap<String, String> fields) {
    super.formFields(fields);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder header(String name, Object... values) {
    super.header(name, values);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder headers(HttpHeaders headers) {
    super.headers(headers);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder accept(MediaType... types) {
    super.accept(types);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder accept(String... types) {
    super.accept(types);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder acceptCharset(Charset... charsets) {
    super.acceptCharset(charsets);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder contentType(MediaType type) {
    super.contentType(type);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder contentType(String type) {
    super.contentType(type);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder content(String content) {
    super.content(content);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder content(byte[] content) {
    super.content(content);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder characterEncoding(Charset charset) {
    super.characterEncoding(charset);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder characterEncoding(String charset) {
    super.characterEncoding(charset);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder cookie(Cookie... cookies) {
    super.cookie(cookies);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder locale(Locale... locales) {
    super.locale(locales);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder session(MockHttpSession session) {
    super.session(session);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder sessionAttr(String name, Object value) {
    super.sessionAttr(name, value);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder sessionAttrs(Map<String, Object> attributes) {
    super.sessionAttrs(attributes);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder flashAttr(String name, Object value) {
    super.flashAttr(name, value);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder flashAttrs(Map<String, Object> attributes) {
    super.flashAttrs(attributes);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder requestAttr(String name, Object value) {
    super.requestAttr(name, value);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder principal(Principal principal) {
    super.principal(principal);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder secure(boolean secure) {
    super.secure(secure);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder remoteAddress(String address) {
    super.remoteAddress(address);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder contextPath(String path) {
    super.contextPath(path);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder servletPath(String path) {
    super.servletPath(path);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder pathInfo(@Nullable String path) {
    super.pathInfo(path);
    return this;
  }

  @Override
  public MockMultipartHttpServletRequestBuilder with(RequestPostProcessor postProcessor) {
    super.with(postProcessor);
    return this;
  }
}
