{{- $auth := .Values.auth -}}
{{- $data := dict -}}
{{- if $auth.apiKeys -}}
  {{- if and .Values.serviceMonitor.enabled (not $auth.metricsKey) -}}
    {{- fail "A ServiceMonitor needs auth.metricsKey." -}}
  {{- end -}}
  {{- $_ := set $data "api-keys" (join "," $auth.apiKeys | b64enc) -}}
  {{- $_ := set $data "plan-only-keys" (join "," $auth.planOnlyKeys | b64enc) -}}
  {{- $_ := set $data "metrics-key" (b64enc $auth.metricsKey) -}}
{{- else if or $auth.planOnlyKeys $auth.metricsKey (not $auth.existingSecret) -}}
  {{- fail "Set auth.apiKeys, or keep every key in the Secret named by auth.existingSecret." -}}
{{- end -}}
{{- if and .Values.postgresql.password (not .Values.postgresql.existingSecret) -}}
  {{- $_ := set $data "postgresql-password" (b64enc .Values.postgresql.password) -}}
{{- end -}}
{{- if $data -}}
apiVersion: v1
kind: Secret
metadata:
  {{- include "narrows.metadata" . | nindent 2 }}
data:
  {{- toYaml $data | nindent 2 }}
{{- end }}
