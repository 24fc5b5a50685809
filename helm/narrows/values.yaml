image:
  # Build the Dockerfile, push the image to a registry of yours, and name it here.
  repository: narrows
  # The chart's appVersion if empty.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# More than one needs postgresql.url.
replicaCount: 1

auth:
  # A Secret of yours with the entry api-keys and, optionally, plan-only-keys and metrics-key.
  # Several keys in an entry are separated by commas.
  existingSecret: narrows-keys
  # If apiKeys is set, the chart makes its own Secret from these three instead.
  apiKeys: []
  planOnlyKeys: []
  metricsKey: ""

postgresql:
  # Such as jdbc:postgresql://db:5432/narrows. If empty, maps are kept in SQLite on a volume.
  url: ""
  username: narrows
  password: ""
  # A Secret of yours that holds the password, and its entry.
  existingSecret: ""
  existingSecretKey: password

# The volume for SQLite. It outlives the release.
persistence:
  size: 5Gi
  storageClass: ""
  existingClaim: ""

# The most that /tmp may hold. The service keeps no upload there.
tmpSize: 64Mi

# Any of the service's settings, nested as in application.yaml. Keep secrets out of here.
settings: {}
extraEnv: []

# The heap is 65% of the memory limit. The planning pool has two threads for each core of the CPU limit.
resources:
  requests:
    cpu: "1"
    memory: 2Gi
  limits:
    cpu: "2"
    memory: 2Gi

autoscaling:
  # Needs postgresql.url.
  enabled: false
  minReplicas: 2
  maxReplicas: 8
  targetCPUUtilizationPercentage: 70

# Made only where there can be several replicas.
podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

service:
  type: ClusterIP
  port: 8080

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  # Raise the controller's limit on request bodies here, or large maps will not get through.
  annotations: {}

serviceMonitor:
  enabled: false
  interval: 15s
  labels: {}

# The alerts of files/alerts.yml. Needs serviceMonitor.
prometheusRule:
  enabled: false
  labels: {}

podAnnotations: {}
nodeSelector: {}
tolerations: []
affinity: {}
