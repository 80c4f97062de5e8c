# pod.yaml adds what all four services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: toroa-projection
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-projection}
  template:
    metadata:
      labels: {app.kubernetes.io/name: toroa-projection}
    spec:
      containers:
        - name: service
          image: toroa-projection-service
          ports:
            - {name: api, containerPort: 8084}
          env:
            - {name: QUARKUS_HTTP_PORT, value: "8084"}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: toroa-projection
spec:
  selector: {app.kubernetes.io/name: toroa-projection}
  ports:
    - {name: http, port: 80, targetPort: api, appProtocol: http}
    - {name: grpc, port: 9000, targetPort: api, appProtocol: kubernetes.io/h2c}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: toroa-projection
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-projection}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: toroa-projection
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: toroa-projection}
  maxReplicas: 6
