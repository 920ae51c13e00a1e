package io.foyer.thymeleaf;

import io.foyer.io.ResourceLoader;
import io.foyer.util.StringUtils;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.thymeleaf.templateresource.ITemplateResource;

/** A template at a resource location. */
record TemplateFile(ResourceLoader loader, String location, Charset charset)
    implements ITemplateResource {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  @Override
  public String getDescription() {
    return location;
  }

  @Override
  public String getBaseName() {
    return StringUtils.stripFilenameExtension(
        location.substring(Math.max(location.lastIndexOf('/'), location.indexOf(':')) + 1));
  }

  @Override
  public boolean exists() {
    return loader.getResource(location).exists();
  }

  @Override
  public Reader reader() throws IOException {
    Reader reader =
        new BufferedReader(
            new InputStreamReader(loader.getResource(location).getInputStream(), charset));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  @Override
  public ITemplateResource relative(String relativeLocation) {
    return new TemplateFile(
        loader, StringUtils.applyRelativePath(location, relativeLocation), charset);
  }
}
