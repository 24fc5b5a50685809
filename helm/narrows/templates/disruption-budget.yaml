{{- if and .Values.podDisruptionBudget.enabled (include "narrows.replicated" .) -}}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "narrows.metadata" . | nindent 2 }}
spec:
  maxUnavailable: {{ .Values.podDisruptionBudget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "narrows.selector" . | nindent 6 }}
{{- end }}
