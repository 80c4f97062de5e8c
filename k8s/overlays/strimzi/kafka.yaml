apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: node
  labels: {strimzi.io/cluster: toroa}
spec:
  replicas: 3
  roles: [controller, broker]
  # This is Toroa's only store. It outlives the Kafka resource.
  storage:
    type: jbod
    volumes:
      - {id: 0, type: persistent-claim, size: 100Gi, deleteClaim: false, kraftMetadata: shared}
  resources:
    requests: {cpu: 500m, memory: 4Gi}
    limits: {cpu: "2", memory: 4Gi}
  jvmOptions: {-Xms: 1g, -Xmx: 1g}
  template:
    pod:
      affinity:
        # Two copies on one machine would be lost together.
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {strimzi.io/name: toroa-kafka}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: toroa
spec:
  kafka:
    listeners:
      - name: tls
        type: internal
        port: 9093
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: toroa}
    authorization: {type: simple}
    config:
      # Toroa makes its own topics, with the retention that each needs.
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
  # The services read this certificate only when they start.
  clusterCa: {validityDays: 1825, renewalDays: 180}
  entityOperator:
    userOperator:
      resources:
        requests: {cpu: 100m, memory: 384Mi}
        limits: {cpu: "1", memory: 384Mi}
