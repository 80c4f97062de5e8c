# Accepts the tokens of an OpenID Connect provider. Set its address here.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - network.yaml
configMapGenerator:
  - name: toroa-settings
    behavior: merge
    literals:
      - TOROA_AUTH_OIDC_ISSUER=https://login.example.org/realms/toroa
      - TOROA_AUTH_AUDIENCE=toroa
