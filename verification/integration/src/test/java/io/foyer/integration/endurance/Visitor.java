package io.foyer.integration.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.integration.Call;
import io.foyer.integration.Client;
import io.foyer.integration.Reply;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;

/** A client of {@link Mixed} on one connection, which checks each response against its request. */
final class Visitor implements AutoCloseable {
  static final int KINDS = 12;

  /** Enough to send an upload to disk. */
  private static final String PADDING = " ".repeat(20_000);

  private final Client app;
  private String session = "none=yet";
  private Socket socket;
  private InputStream in;
  private OutputStream out;
  private int requests;

  Visitor(Client app) {
    this.app = app;
  }

  int requests() {
    return requests;
  }

  /**
   * Does one kind of thing. The number makes the request unlike every other, in its headers too.
   */
  void visit(int kind, int number) throws IOException {
    String id = "v" + (10_000_000 + number);
    switch (kind) {
      case 0 ->
          expect(
              app.get("/text/" + id + "?q=%C3%A9" + id).header("Accept", "text/plain, x/" + id),
              200,
              id + " é" + id);
      case 1 -> {
        String json =
            "{\"text\":\"" + id + "\",\"day\":\"2026-01-02\",\"numbers\":[" + number + "]}";
        expect(app.post("/json").body("application/json;id=" + id, json), 200, json);
      }
      case 2 ->
          expect(
              app.post("/form")
                  .form("text=" + id + "&day=2026-01-02&numbers[0]=" + number + "&" + id + "=x"),
              200,
              id + " 2026-01-02 [" + number + "]");
      case 3 ->
          expect(
              app.post("/upload").file("file", id, "a/b", id + PADDING).chunked(),
              200,
              id + " " + id);
      case 4 ->
          expect(
              app.get("/scoped")
                  .header("X-Id", id)
                  .header("Accept-Language", "en-US-v" + (1000 + number % 100)),
              200,
              id + " v" + (1000 + number % 100));
      case 5 -> expect(app.get("/later?id=" + id), 200, id);
      case 6 -> expect(app.get("/file?id=" + id).header("Range", "bytes=2-10"), 206, id);
      case 7 -> expect(app.get("/fail?id=" + id), 409, id);
      case 8 -> expectMention(app.get("/number?n=" + id), 400, "'n' cannot be '" + id + "'.");
      case 9 -> expectMention(app.get("/absent/" + id), 404, id);
      case 10 -> {
        String unfinished =
            "--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n" + PADDING;
        expectMention(
            app.post("/upload;" + id).body("multipart/form-data; boundary=b", unfinished), 400, id);
      }
      default -> {
        assertThat(send(app.get("/save?id=" + id).header("Cookie", session)).status())
            .isEqualTo(302);
        expect(app.get("/saved").header("Cookie", session), 200, id);
      }
    }
  }

  private void expect(Call call, int status, String body) throws IOException {
    assertThat(send(call)).hasToString(status + " " + body);
  }

  private void expectMention(Call call, int status, String text) throws IOException {
    assertThat(send(call).toString()).startsWith(status + " ").contains(text);
  }

  private Reply send(Call call) throws IOException {
    if (socket == null) {
      socket = new Socket(InetAddress.getLoopbackAddress(), app.port());
      socket.setSoTimeout(60_000);
      socket.setTcpNoDelay(true);
      in = new BufferedInputStream(socket.getInputStream());
      out = new BufferedOutputStream(socket.getOutputStream(), 1 << 15);
    }
    requests++;
    Reply reply = call.sendOn(out, in);
    for (String cookie : reply.headers("Set-Cookie")) {
      session = cookie.split(";", 2)[0];
    }
    if ("close".equals(reply.header("Connection"))) {
      close();
    }
    return reply;
  }

  @Override
  public void close() throws IOException {
    if (socket != null) {
      socket.close();
      socket = null;
    }
  }
}
