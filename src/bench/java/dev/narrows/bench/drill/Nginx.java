package dev.narrows.bench.drill;

import dev.narrows.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An nginx of the drill's own in front of replicas. */
final class Nginx {
  /** A request that never reached a replica goes to the next. One that did is not sent twice. */
  private static final String CONFIGURATION =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        access_log off;
        client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
        scgi_temp_path temp; uwsgi_temp_path temp;
        upstream narrows { %s }
        server {
          listen 127.0.0.1:%d;
          client_max_body_size 256m;
          location / { proxy_pass http://narrows; proxy_set_header Host $http_host; }
        }
      }
      """;

  private Nginx() {}

  static Client before(Drill drill, Replica... replicas) throws Exception {
    Client client = new Client(Programs.freePort());
    Path home = Files.createDirectory(drill.folder().resolve("nginx"));
    String servers =
        Stream.of(replicas)
            .map(replica -> "server 127.0.0.1:" + replica.client.port() + " fail_timeout=2s;")
            .collect(Collectors.joining(" "));
    Files.writeString(home.resolve("nginx.conf"), CONFIGURATION.formatted(servers, client.port()));
    Process nginx =
        new ProcessBuilder(
                Programs.require("nginx", Path.of("/usr/sbin")).toString(),
                "-p",
                home.toString(),
                "-c",
                "nginx.conf",
                "-e",
                "stderr")
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("nginx.log").toFile())
            .start();
    drill.own(() -> nginx.destroyForcibly().waitFor());
    Drill.millisUntil("nginx answers", () -> client.get("/actuator/health").ok());
    return client;
  }
}
