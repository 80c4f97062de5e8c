# Toroa on a Kafka that you already run, with SASL over TLS.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: toroa
resources:
  - ../../base
  - network.yaml
components:
  - ../../components/signing-keys
  # - ../../components/oidc
  # - ../../components/gateway
configMapGenerator:
  - name: toroa-settings
    behavior: merge
    literals:
      - TOROA_KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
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
