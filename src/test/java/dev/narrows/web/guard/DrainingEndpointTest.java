package dev.narrows.web.guard;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;

class DrainingEndpointTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private static final class Empty extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      request.getInputStream().readAllBytes();
      response.setStatus(204);
    }
  }

  @Test
  void whoeverConnectedBeforeThePortClosedIsServed() throws Exception {
    TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory(0);
    factory.setAddress(LOOPBACK);
    factory.setProtocol(DrainingProtocol.class.getName());
    TomcatWebServer server =
        (TomcatWebServer)
            factory.getWebServer(context -> context.addServlet("e", new Empty()).addMapping("/"));
    server.start();
    int port = server.getPort();
    DrainingEndpoint endpoint =
        ((DrainingProtocol) server.getTomcat().getConnector().getProtocolHandler()).endpoint();
    try (Socket idle = new Socket(LOOPBACK, port);
        Socket slow = new Socket(LOOPBACK, port);
        Socket late = new Socket(LOOPBACK, port)) {
      late.getOutputStream().write("GET / HTTP/1.1\r\n".getBytes(US_ASCII));
      slow.getOutputStream()
          .write("GET / HTTP/1.1\r\nHost: a\r\nContent-Length: 1\r\n\r\n".getBytes(US_ASCII));
      FutureTask<Boolean> drained =
          new FutureTask<>(
              () -> {
                endpoint.drain(Duration.ofMinutes(1));
                return true;
              });
      new Thread(drained).start();
      await()
          .pollInterval(Duration.ofMillis(1))
          .until(() -> endpoint.getMaxKeepAliveRequests() == 1);

      assertThat(finishRequest(late)).startsWith("HTTP/1.1 204").contains("Connection: close");
      assertThatThrownBy(() -> new Socket(LOOPBACK, port).close())
          .isInstanceOf(ConnectException.class);
      idle.setSoTimeout(10_000);
      assertThat(idle.getInputStream().read()).isEqualTo(-1);

      slow.setSoTimeout(500);
      assertThatThrownBy(slow.getInputStream()::read).isInstanceOf(SocketTimeoutException.class);
      slow.setSoTimeout(60_000);
      slow.getOutputStream().write('x');
      assertThat(new String(slow.getInputStream().readNBytes(12), US_ASCII))
          .as("a request that outlasts the idle connection")
          .isEqualTo("HTTP/1.1 204");
      drained.get();
    } finally {
      server.stop();
      server.destroy();
    }
  }

  private static String finishRequest(Socket socket) throws IOException {
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write("Host: localhost\r\n\r\n".getBytes(US_ASCII));
    return new String(socket.getInputStream().readAllBytes(), US_ASCII);
  }
}
