# A patch to each service's autoscaler. No maxReplicas may pass TOROA_KAFKA_PARTITIONS: further replicas get no work.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: each
spec:
  minReplicas: 2
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
  # Scaling moves partitions, and work in hand on them starts again. So a start-up or one short fit must not cause it.
  behavior:
    scaleUp:
      stabilizationWindowSeconds: 120
    scaleDown:
      stabilizationWindowSeconds: 900
      policies:
        - {type: Pods, value: 1, periodSeconds: 300}
