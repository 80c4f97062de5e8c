# pod.yaml adds what all four services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: toroa-fit
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-fit}
  template:
    metadata:
      labels: {app.kubernetes.io/name: toroa-fit}
    spec:
      containers:
        - name: service
          image: toroa-fit-service
          ports:
            - {name: api, containerPort: 8083}
          env:
            - {name: QUARKUS_HTTP_PORT, value: "8083"}
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {cpu: "4", memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: toroa-fit
spec:
  selector: {app.kubernetes.io/name: toroa-fit}
  ports:
    - {name: http, port: 80, targetPort: api, appProtocol: http}
    - {name: grpc, port: 9000, targetPort: api, appProtocol: kubernetes.io/h2c}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: toroa-fit
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: toroa-fit}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: toroa-fit
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: toroa-fit}
  maxReplicas: 12
