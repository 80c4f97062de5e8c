# Toroa with a Kafka of its own. The Strimzi operator, 0.49 or later, must watch this namespace from another.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: toroa
resources:
  - ../../base
  - kafka.yaml
  - user.yaml
  - network.yaml
components:
  - ../../components/signing-keys
  # - ../../components/oidc
  # - ../../components/gateway
configMapGenerator:
  - name: toroa-settings
    behavior: merge
    literals:
      - TOROA_KAFKA_BOOTSTRAP_SERVERS=toroa-kafka-bootstrap:9093
  - name: toroa-kafka-client
    files: [client.properties]
patches:
  - {path: pod.yaml, target: {kind: Deployment}}
# Put your registry before each newName.
images:
  - {name: toroa-ingest-service, newName: toroa-ingest-service, newTag: 0.1.0}
  - {name: toroa-overlap-service, newName: toroa-overlap-service, newTag: 0.1.0}
  - {name: toroa-fit-service, newName: toroa-fit-service, newTag: 0.1.0}
  - {name: toroa-projection-service, newName: toroa-projection-service, newTag: 0.1.0}
