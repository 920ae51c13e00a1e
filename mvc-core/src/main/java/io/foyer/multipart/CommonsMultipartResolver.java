package io.foyer.multipart;

import io.foyer.io.Resource;
import io.foyer.multipart.internal.UploadRules;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A resolver whose limits are bean properties. A property that is set wins over the servlet's
 * {@code <multipart-config>}. Despite the name, Commons FileUpload is not needed.
 */
public class CommonsMultipartResolver extends StandardServletMultipartResolver {
  private @Nullable Long maxUploadSize;
  private @Nullable Long maxUploadSizePerFile;
  private @Nullable Integer maxInMemorySize;
  private @Nullable Charset defaultEncoding;
  private @Nullable Path uploadTempDir;

  public CommonsMultipartResolver() {}

  /** Keeps temporary files in the temporary folder of that web application. */
  public CommonsMultipartResolver(ServletContext servletContext) {
    uploadTempDir = UploadRules.temporaryFolder(servletContext);
  }

  /** The most bytes in a whole request; -1 for no limit. */
  public void setMaxUploadSize(long bytes) {
    maxUploadSize = bytes < 0 ? Long.MAX_VALUE : bytes;
  }

  /** The most bytes in one part; -1 for no limit but the request's. */
  public void setMaxUploadSizePerFile(long bytes) {
    maxUploadSizePerFile = bytes < 0 ? Long.MAX_VALUE : bytes;
  }

  /** The size above which a file is kept on disk. */
  public void setMaxInMemorySize(int bytes) {
    maxInMemorySize = bytes;
  }

  /** The encoding of fields and file names when the request names none; UTF-8 unless set. */
  public void setDefaultEncoding(String encoding) {
    defaultEncoding = Charset.forName(encoding);
  }

  /** The folder for temporary files, which is created if need be. */
  public void setUploadTempDir(Resource folder) throws IOException {
    uploadTempDir = Files.createDirectories(folder.getFile().toPath());
  }

  @Override
  UploadRules rules(HttpServletRequest request) {
    UploadRules base = super.rules(request);
    return new UploadRules(
        base.settings(),
        maxUploadSize != null ? maxUploadSize : base.maxRequestBytes(),
        maxUploadSizePerFile != null ? maxUploadSizePerFile : base.maxPartBytes(),
        maxInMemorySize != null ? maxInMemorySize : base.memoryBytes(),
        uploadTempDir != null ? uploadTempDir : base.folder(),
        defaultEncoding != null ? defaultEncoding : base.charset());
  }
}
