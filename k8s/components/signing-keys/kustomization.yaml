# Accepts the tokens of `toroa token`. The Secret holds public keys only.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
configMapGenerator:
  - name: toroa-settings
    behavior: merge
    literals:
      - TOROA_AUTH_KEYS=/etc/toroa/auth/public-keys.json
patches:
  - {path: pod.yaml, target: {kind: Deployment}}
