# The four services. An overlay adds their Kafka and their authentication: see docs/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest.yaml
  - overlap.yaml
  - fit.yaml
  - projection.yaml
  - ingress.yaml
  - network.yaml
# On the Deployments too, so that one command can restart them all.
labels:
  - pairs: {app.kubernetes.io/part-of: toroa}
patches:
  - {path: pod.yaml, target: {kind: Deployment}}
  - {path: autoscaling.yaml, target: {kind: HorizontalPodAutoscaler}}
configMapGenerator:
  - name: toroa-settings
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - TOROA_KAFKA_CLIENT_FILE=/etc/toroa/kafka/client.properties
      # Fixed for good by the first start.
      - TOROA_KAFKA_PARTITIONS=12
      # Topics made while a broker is still starting would have too few copies.
      - TOROA_KAFKA_MIN_BROKERS=3
      # The heap follows the memory limit. The rest is for code, threads and network buffers.
      - JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=65 -XX:+UseSerialGC -Djava.io.tmpdir=/tmp
