package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lints and renders the chart, which takes no API server. */
class HelmChartTest {
  private static final String POSTGRES = "postgresql.url=jdbc:postgresql://db/narrows";
  private static final String POD = "/spec/template/spec";

  /** Stands where the API server would be, and never answers. */
  @AutoClose
  private final ServerSocket noServer = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  private final Helm helm;

  HelmChartTest(@TempDir Path home) throws IOException {
    Programs.require("helm");
    helm = new Helm(home, noServer.getLocalPort(), "");
  }

  @Test
  void passesStrictLint() {
    assertThat(helm.run("lint --strict " + Helm.CHART)).contains("0 chart(s) failed");
  }

  @Test
  void byDefaultOneLockedDownPodKeepsMapsOnAVolume() {
    Map<String, JsonNode> objects = render();
    assertThat(objects).containsOnlyKeys("Deployment", "Service", "PersistentVolumeClaim");
    JsonNode deployment = objects.get("Deployment");
    JsonNode container = deployment.at(POD + "/containers/0");
    assertThat(deployment.at("/spec/strategy/type").asString()).isEqualTo("Recreate");
    assertThat(deployment.at(POD + "/securityContext/runAsNonRoot").asBoolean()).isTrue();
    assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean()).isTrue();
    assertThat(container.at("/volumeMounts").findValuesAsString("mountPath"))
        .containsExactly("/tmp", "/data");
    assertThat(container.at("/readinessProbe/httpGet/path").asString())
        .isEqualTo("/actuator/health/readiness");
    assertThat(objects.get("Service").at("/spec/selector"))
        .isEqualTo(deployment.at("/spec/selector/matchLabels"));
    assertThat(container.at("/env/0/valueFrom/secretKeyRef/name").asString())
        .isEqualTo("narrows-keys");
  }

  @Test
  void aProductionReleaseIsWiredTogether() {
    Map<String, JsonNode> objects =
        render(
            POSTGRES,
            "postgresql.password=p: #w'",
            "auth.apiKeys[0]=one",
            "auth.apiKeys[1]=two",
            "auth.planOnlyKeys[0]=robot",
            "auth.metricsKey=scraper",
            "autoscaling.enabled=true",
            "ingress.enabled=true",
            "ingress.host=plan.example.com",
            "ingress.tlsSecret=tls",
            "serviceMonitor.enabled=true",
            "serviceMonitor.labels.release=monitoring",
            "settings.narrows.pool.queue=7",
            "nodeSelector.disk=ssd");
    assertThat(objects)
        .containsOnlyKeys(
            "Deployment",
            "Service",
            "Secret",
            "HorizontalPodAutoscaler",
            "PodDisruptionBudget",
            "Ingress",
            "ServiceMonitor");
    assertThat(variable(objects, "NARROWS_API_KEYS")).isEqualTo("one,two");
    assertThat(variable(objects, "NARROWS_PLAN_ONLY_KEYS")).isEqualTo("robot");
    assertThat(variable(objects, "SPRING_DATASOURCE_PASSWORD")).isEqualTo("p: #w'");
    assertThat(variable(objects, "SPRING_APPLICATION_JSON"))
        .isEqualTo("{\"narrows\":{\"pool\":{\"queue\":7}}}");
    assertThat(objects.get("Deployment").at("/spec").has("replicas")).isFalse();
    assertThat(objects.get("Deployment").at(POD + "/nodeSelector/disk").asString())
        .isEqualTo("ssd");
    JsonNode monitor = objects.get("ServiceMonitor");
    assertThat(monitor.at("/metadata/labels/release").asString()).isEqualTo("monitoring");
    assertThat(secret(objects, monitor.at("/spec/endpoints/0/authorization/credentials")))
        .isEqualTo(variable(objects, "NARROWS_METRICS_KEYS"));
    assertThat(objects.get("Ingress").findValue("service").get("name"))
        .isEqualTo(objects.get("Service").at("/metadata/name"));
  }

  @Test
  void existingSecretsAreUsedInPlaceOfTheChartsOwn() {
    Map<String, JsonNode> objects =
        render(
            POSTGRES, "replicaCount=3", "auth.existingSecret=keys", "postgresql.existingSecret=db");
    assertThat(objects).containsOnlyKeys("Deployment", "Service", "PodDisruptionBudget");
    assertThat(objects.get("Deployment").findValues("secretKeyRef"))
        .map(reference -> reference.get("name").asString() + "/" + reference.get("key").asString())
        .containsExactly("keys/api-keys", "keys/plan-only-keys", "keys/metrics-key", "db/password");
  }

  @ParameterizedTest
  @CsvSource({
    "replicaCount=2, needs postgresql.url",
    "autoscaling.enabled=true, needs postgresql.url",
    "ingress.enabled=true, ingress.host",
    "prometheusRule.enabled=true, serviceMonitor.enabled",
    "replicas=2, replicas",
    "auth.metricsKey=alone, auth.apiKeys",
    "postgresql.url=postgres://db, url"
  })
  void unsoundValuesAreRefused(String value, String reason) {
    assertThatThrownBy(() -> render(value)).hasMessageContaining(reason);
  }

  /** The release's objects by kind. */
  private Map<String, JsonNode> render(String... values) {
    Map<String, JsonNode> objects = new HashMap<>();
    for (Object document : new Yaml().loadAll(helm.run("template site " + Helm.CHART, values))) {
      JsonNode object = JsonMapper.shared().valueToTree(document);
      objects.put(object.get("kind").asString(), object);
    }
    return objects;
  }

  /** What the container finds in an environment variable. */
  private static String variable(Map<String, JsonNode> objects, String name) {
    JsonNode variable =
        objects
            .get("Deployment")
            .at(POD + "/containers/0/env")
            .valueStream()
            .filter(entry -> entry.get("name").asString().equals(name))
            .findFirst()
            .orElseThrow();
    return variable.has("value")
        ? variable.get("value").asString()
        : secret(objects, variable.at("/valueFrom/secretKeyRef"));
  }

  private static String secret(Map<String, JsonNode> objects, JsonNode reference) {
    JsonNode secret = objects.get("Secret");
    assertThat(reference.get("name")).isEqualTo(secret.at("/metadata/name"));
    String encoded = secret.get("data").get(reference.get("key").asString()).asString();
    return new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8);
  }
}
