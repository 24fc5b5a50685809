package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Installs and upgrades the chart on etcd and a Kubernetes API server of its own. They validate,
 * default and store every object. No node runs the pods.
 */
@Tag("deployment")
class HelmInstallIT {
  private static final String POSTGRES = "postgresql.url=jdbc:postgresql://db/narrows";
  private static final String KINDS =
      "deployment,service,pvc,secret,hpa,pdb,ingress,servicemonitor,prometheusrule";

  @TempDir static Path home;
  @AutoClose private static Daemon etcd;
  @AutoClose private static Daemon apiServer;
  private static Helm helm;

  @BeforeAll
  static void startCluster() throws IOException {
    Stream.of("helm", "kubectl", "etcd", "kube-apiserver").forEach(Programs::require);
    String store = "http://127.0.0.1:" + Programs.freePort();
    etcd =
        new Daemon(
            home,
            """
            etcd --listen-client-urls=%1$s --advertise-client-urls=%1$s --listen-peer-urls=%2$s
              --initial-advertise-peer-urls=%2$s --initial-cluster=default=%2$s
            """
                .formatted(store, "http://127.0.0.1:" + Programs.freePort()));
    String certificate =
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext"
            + " subjectAltName=IP:127.0.0.1 -keyout apiserver.key -out apiserver.crt";
    Programs.output(
        Programs.command(home, List.of(certificate.split(" "))).directory(home.toFile()));
    String token = UUID.randomUUID().toString();
    Files.writeString(home.resolve("tokens"), token + ",admin,admin,system:masters\n");
    int port = Programs.freePort();
    apiServer =
        new Daemon(
            home,
            """
            kube-apiserver --etcd-servers=%s --secure-port=%s --bind-address=127.0.0.1
              --advertise-address=127.0.0.1 --endpoint-reconciler-type=none
              --tls-cert-file=apiserver.crt --tls-private-key-file=apiserver.key
              --token-auth-file=tokens --anonymous-auth=false --service-account-issuer=test
              --service-account-key-file=apiserver.crt --service-account-signing-key-file=apiserver.key
              --service-cluster-ip-range=10.0.0.0/24 --disable-admission-plugins=ServiceAccount
            """
                .formatted(store, port));
    helm = new Helm(home, port, token);
    apiServer.awaitUntil(() -> helm.kubectl("get --raw /readyz").equals("ok"));
    defineMonitoringKinds();
  }

  /**
   * {@code -Dnarrows.crds=FOLDER} names the Prometheus Operator's definitions. Without it,
   * stand-ins accept any fields.
   */
  private static void defineMonitoringKinds() throws IOException {
    String folder = System.getProperty("narrows.crds", "");
    if (folder.isEmpty()) {
      Path standIns = Files.createDirectory(home.resolve("crds"));
      for (String kind : List.of("ServiceMonitor", "PrometheusRule")) {
        Files.writeString(
            standIns.resolve(kind + ".yaml"),
            """
            apiVersion: apiextensions.k8s.io/v1
            kind: CustomResourceDefinition
            metadata: {name: %2$s.monitoring.coreos.com}
            spec:
              group: monitoring.coreos.com
              scope: Namespaced
              names: {kind: %1$s, plural: %2$s}
              versions:
                - {name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object, x-kubernetes-preserve-unknown-fields: true}}}
            """
                .formatted(kind, kind.toLowerCase(Locale.ROOT) + "s"));
      }
      folder = standIns.toString();
    }
    helm.kubectl("create -f " + folder);
    helm.kubectl("wait --for=condition=Established crd --all");
  }

  @Test
  void eachOptionalPartComesAndGoesWithAnUpgrade() {
    List<String> always = List.of("Deployment", "Service", "PersistentVolumeClaim");
    helm.run("install parts " + Helm.CHART);
    assertThat(kinds("parts")).containsExactlyInAnyOrderElementsOf(always);
    String[][] parts = {
      {"Secret", "auth.apiKeys={one,two}"},
      {"Ingress", "ingress.enabled=true,ingress.host=a.example.com,ingress.tlsSecret=tls"},
      {"ServiceMonitor", "serviceMonitor.enabled=true"},
      {"ServiceMonitor PrometheusRule", "serviceMonitor.enabled=true,prometheusRule.enabled=true"},
      {"PodDisruptionBudget", POSTGRES + ",replicaCount=2"},
      {"PodDisruptionBudget HorizontalPodAutoscaler", POSTGRES + ",autoscaling.enabled=true"},
      {"Secret", POSTGRES + ",postgresql.password=p"},
      {"", "service.type=NodePort"},
      {"", "service.type=LoadBalancer,service.port=80"},
      {"", "persistence.existingClaim=mine"},
      {"", "replicaCount=1"}
    };
    for (String[] part : parts) {
      helm.run("upgrade parts " + Helm.CHART, part[1]);
      assertThat(kinds("parts"))
          .as(part[1])
          .containsExactlyInAnyOrder((String.join(" ", always) + " " + part[0]).split(" "));
    }
    helm.run("uninstall parts");
    assertThat(kinds("parts")).containsExactly("PersistentVolumeClaim");
  }

  @Test
  void aReleaseWithEveryValueRunsUnderTheRestrictedPodSecurityStandard() throws IOException {
    helm.kubectl("create namespace strict");
    helm.kubectl("label namespace strict pod-security.kubernetes.io/enforce=restricted");
    helm.run("install full -n strict -f src/test/resources/deploy/every-value.yaml " + Helm.CHART);
    ObjectNode pod = (ObjectNode) get("deployment/full-narrows -n strict").at("/spec/template");
    pod.put("apiVersion", "v1").put("kind", "Pod").withObject("/metadata").put("name", "full");
    assertThat(pod.at("/spec/volumes/0/emptyDir/sizeLimit").asString()).isEqualTo("1Gi");
    assertThat(admit(pod)).contains("pod/full created");

    pod.withObject("/spec/securityContext").remove("seccompProfile");
    assertThatThrownBy(() -> admit(pod)).hasMessageContaining("violates PodSecurity");

    JsonNode rules = get("prometheusrule/full-narrows -n strict").get("spec");
    assertThat(rules.findValuesAsString("expr"))
        .isNotEmpty()
        .allMatch(query -> query.contains("job=\"full-narrows\", namespace=\"strict\""));
    Path file = Files.writeString(home.resolve("rules.json"), rules.toString());
    Programs.output(Programs.command(home, List.of("promtool", "check", "rules", "" + file)));
  }

  @Test
  void anUpgradeLeavesTheAutoscalersReplicasAloneAndANewKeyReplacesThePods() {
    String values = POSTGRES + ",autoscaling.enabled=true";
    helm.run("install scaled " + Helm.CHART, values, "auth.apiKeys={old}");
    helm.kubectl("scale deployment/scaled-narrows --replicas=5");
    JsonNode before = get("deployment/scaled-narrows").at("/spec/template");
    helm.run("upgrade scaled " + Helm.CHART, values, "auth.apiKeys={new}");
    JsonNode after = get("deployment/scaled-narrows");
    assertThat(after.at("/spec/replicas").asInt()).isEqualTo(5);
    assertThat(after.at("/spec/template")).isNotEqualTo(before);
    helm.run("rollback scaled");
    assertThat(get("deployment/scaled-narrows").at("/spec/template")).isEqualTo(before);
  }

  private static String admit(JsonNode pod) throws IOException {
    Path file = Files.writeString(home.resolve("pod.json"), pod.toString());
    return helm.kubectl("create -n strict --dry-run=server -f " + file);
  }

  private static List<String> kinds(String release) {
    return get(KINDS + " -l app.kubernetes.io/instance=" + release)
        .get("items")
        .valueStream()
        .map(object -> object.get("kind").asString())
        .toList();
  }

  private static JsonNode get(String what) {
    return JsonMapper.shared().readTree(helm.kubectl("get -o json " + what));
  }
}
