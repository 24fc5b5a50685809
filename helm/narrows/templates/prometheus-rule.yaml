{{- if (.Values.prometheusRule).enabled -}}
{{- if not .Values.serviceMonitor.enabled -}}
{{- fail "prometheusRule needs serviceMonitor.enabled: the rules watch the job that it makes." -}}
{{- end -}}
{{- $job := printf "job=%q, namespace=%q" (include "narrows.name" .) .Release.Namespace -}}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "narrows.metadata" . | nindent 2 }}
    {{- with .Values.prometheusRule.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  {{- .Files.Get "files/alerts.yml" | replace "job=\"narrows\"" $job | replace "by (job)" "by (job, namespace)" | fromYaml | toYaml | nindent 2 }}
{{- end }}
