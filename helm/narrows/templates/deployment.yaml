{{- $postgresql := .Values.postgresql -}}
{{- if and (include "narrows.replicated" .) (not $postgresql.url) -}}
{{- fail "More than one replica needs postgresql.url: replicas cannot share the SQLite store." -}}
{{- end -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "narrows.metadata" . | nindent 2 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicaCount }}
  {{- end }}
  strategy:
    {{- if $postgresql.url }}
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
    {{- else }}
    # The volume attaches to one pod at a time.
    type: Recreate
    {{- end }}
  selector:
    matchLabels:
      {{- include "narrows.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "narrows.labels" . | nindent 8 }}
      annotations:
        # Secrets are read at start, so changing one replaces the pods.
        checksum/secrets: {{ list .Values.auth $postgresql | toJson | sha256sum | quote }}
        {{- with .Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      automountServiceAccountToken: false
      # Links would add NARROWS_* variables, which the service reads as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: narrows
          image: {{ printf "%s:%s" .Values.image.repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: NARROWS_API_KEYS
              valueFrom:
                secretKeyRef:
                  name: {{ include "narrows.keySecret" . | quote }}
                  key: api-keys
            - name: NARROWS_PLAN_ONLY_KEYS
              valueFrom:
                secretKeyRef:
                  name: {{ include "narrows.keySecret" . | quote }}
                  key: plan-only-keys
                  optional: true
            - name: NARROWS_METRICS_KEYS
              valueFrom:
                secretKeyRef:
                  name: {{ include "narrows.keySecret" . | quote }}
                  key: metrics-key
                  optional: true
            {{- if $postgresql.url }}
            - name: SPRING_DATASOURCE_URL
              value: {{ $postgresql.url | quote }}
            - name: SPRING_DATASOURCE_USERNAME
              value: {{ $postgresql.username | quote }}
            {{- if or $postgresql.existingSecret $postgresql.password }}
            - name: SPRING_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: {{ $postgresql.existingSecret | default (include "narrows.name" .) | quote }}
                  key: {{ ternary "postgresql-password" $postgresql.existingSecretKey (empty $postgresql.existingSecret) | quote }}
            {{- end }}
            {{- end }}
            {{- with .Values.settings }}
            - name: SPRING_APPLICATION_JSON
              value: {{ toJson . | quote }}
            {{- end }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          startupProbe:
            httpGet:
              path: /actuator/health/liveness
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: http
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            preStop:
              # Keeps answering until the pod has left the Service's endpoints.
              exec:
                command: [sleep, "5"]
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            - name: tmp
              mountPath: /tmp
            {{- if not $postgresql.url }}
            - name: data
              mountPath: /data
            {{- end }}
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: {{ .Values.tmpSize | default "64Mi" | quote }}
        {{- if not $postgresql.url }}
        - name: data
          persistentVolumeClaim:
            claimName: {{ .Values.persistence.existingClaim | default (include "narrows.name" .) | quote }}
        {{- end }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "narrows.selector" . | nindent 14 }}
      {{- with .Values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ quote . }}
        {{- end }}
      {{- end }}
      {{- range $field := list "nodeSelector" "tolerations" "affinity" }}
      {{- with get $.Values $field }}
      {{ $field }}:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- end }}
