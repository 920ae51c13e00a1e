package io.foyer.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.core.internal.Settings;
import io.foyer.http.ErrorResponse;
import io.foyer.multipart.internal.Upload;
import io.foyer.multipart.internal.UploadRules;
import io.foyer.multipart.internal.UploadedPart;
import io.foyer.test.mock.MockHttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** An upload is refused as the client's mistake, or its files have names without a directory. */
class MultipartFuzzer {
  /** What the fuzzer would take long to spell; a byte below their number stands for one. */
  private static final List<String> WORDS =
      List.of(
          "--b\r\n",
          "\r\n--b\r\n",
          "\r\n--b--",
          "\r\n\r\n",
          "Content-Disposition: form-data; name=",
          "; filename=",
          "; filename*=UTF-8''",
          "\r\nContent-Type: text/plain; charset=");

  @FuzzTest
  void fuzz(byte[] data) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (byte next : data) {
      body.writeBytes(
          next >= 0 && next < WORDS.size() ? WORDS.get(next).getBytes(UTF_8) : new byte[] {next});
    }
    MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
    request.setContentType("multipart/form-data; boundary=b");
    request.setContent(body.toByteArray());
    Upload upload = new Upload(request, UploadRules.of(Settings.DEFAULTS, null, null));
    try {
      assertThat(upload.fields()).hasSizeLessThanOrEqualTo(upload.parts().size());
      for (UploadedPart part : upload.parts()) {
        assertThat(part.getSize()).isLessThan(body.size());
        assertThat(String.valueOf(part.getSubmittedFileName()))
            .doesNotContain("/", "\\", "\0", "\r", "\n")
            .isNotIn(".", "..");
      }
    } catch (RuntimeException failure) {
      if (!(failure instanceof ErrorResponse refusal
          && refusal.getStatusCode().is4xxClientError())) {
        throw failure;
      }
    } finally {
      upload.delete();
    }
  }
}
