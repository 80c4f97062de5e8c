# pod.yaml adds what all four services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: toroa-ingest
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-ingest}
  template:
    metadata:
      labels: {app.kubernetes.io/name: toroa-ingest}
    spec:
      containers:
        - name: service
          image: toroa-ingest-service
          ports:
            - {name: api, containerPort: 8081}
          env:
            - {name: QUARKUS_HTTP_PORT, value: "8081"}
            - {name: TOROA_INGEST_UPLOAD_DIRECTORY, value: /var/lib/toroa/uploads}
            - {name: TOROA_DISK_DIRECTORY, value: /var/lib/toroa/uploads}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
          volumeMounts:
            - {name: uploads, mountPath: /var/lib/toroa/uploads}
      volumes:
        # A volume of its own, so that ingest sees it fill and refuses in time. A full emptyDir gets the pod evicted.
        - name: uploads
          ephemeral:
            volumeClaimTemplate:
              spec:
                accessModes: [ReadWriteOnce]
                resources:
                  requests: {storage: 20Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: toroa-ingest
spec:
  selector: {app.kubernetes.io/name: toroa-ingest}
  ports:
    - {name: http, port: 80, targetPort: api, appProtocol: http}
    - {name: grpc, port: 9000, targetPort: api, appProtocol: kubernetes.io/h2c}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: toroa-ingest
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-ingest}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: toroa-ingest
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: toroa-ingest}
  maxReplicas: 6
