# A patch to each service's Deployment.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: each
spec:
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/part-of: toroa}
    spec:
      automountServiceAccountToken: false
      # They would add variables named TOROA_INGEST_…, which read as settings.
      enableServiceLinks: false
      # The pause before stopping, then up to 25 s of shutdown.
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: toroa}
          matchLabelKeys: [app.kubernetes.io/name]
      containers:
        - name: service
          envFrom:
            - configMapRef: {name: toroa-settings}
          env:
            # No two pods share a name, and a container that crashes comes back under the same one.
            - name: TOROA_KAFKA_REPLICA_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
          startupProbe:
            httpGet: {path: /q/health/live, port: api}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 60
          # Fails only when a consumer has ended. A Kafka that is away restarts nothing.
          livenessProbe:
            httpGet: {path: /q/health/live, port: api}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: api}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 3
          lifecycle:
            # Time for the ingress to stop sending calls here.
            preStop:
              sleep: {seconds: 10}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka, mountPath: /etc/toroa/kafka, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
        # Each overlay adds the volume named kafka.
