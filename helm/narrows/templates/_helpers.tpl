{{- define "narrows.name" -}}
{{- ternary .Release.Name (printf "%s-narrows" .Release.Name) (contains "narrows" .Release.Name) | trunc 63 | trimSuffix "-" -}}
{{- end -}}

{{- define "narrows.selector" -}}
app.kubernetes.io/name: narrows
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "narrows.labels" -}}
{{ include "narrows.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{- define "narrows.metadata" -}}
name: {{ include "narrows.name" . }}
labels:
  {{- include "narrows.labels" . | nindent 2 }}
{{- end -}}

{{- define "narrows.keySecret" -}}
{{- ternary .Values.auth.existingSecret (include "narrows.name" .) (empty .Values.auth.apiKeys) -}}
{{- end -}}

{{/* Not empty if there can be more than one replica. */}}
{{- define "narrows.replicated" -}}
{{- if or .Values.autoscaling.enabled (gt (int .Values.replicaCount) 1) }}true{{ end -}}
{{- end -}}
