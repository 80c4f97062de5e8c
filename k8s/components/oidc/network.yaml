# The services fetch the provider's keys. Add a `to` if its addresses are fixed.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-oidc
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: toroa}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 443, protocol: TCP}
