image: {repository: registry.example.com/narrows, tag: "1.0", pullPolicy: Always, pullSecrets: [pull]}
auth: {apiKeys: [one, two], planOnlyKeys: [robot], metricsKey: scraper}
postgresql: {url: "jdbc:postgresql://db/narrows", username: planner, existingSecret: db, existingSecretKey: pw}
tmpSize: 1Gi
settings: {narrows.pool.queue: 256}
extraEnv: [{name: JAVA_TOOL_OPTIONS, value: -Xmx1g}]
resources: {limits: {cpu: "4"}}
autoscaling: {enabled: true, minReplicas: 3, maxReplicas: 4, targetCPUUtilizationPercentage: 50}
podDisruptionBudget: {maxUnavailable: 25%}
service: {port: 80}
ingress: {enabled: true, className: nginx, host: plan.example.com, tlsSecret: tls, annotations: {a: "1"}}
serviceMonitor: {enabled: true, interval: 1m, labels: {release: monitoring}}
prometheusRule: {enabled: true, labels: {release: monitoring}}
podAnnotations: {b: "2"}
nodeSelector: {disk: ssd}
tolerations: [{key: planning, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: zone, operator: Exists}]}]
