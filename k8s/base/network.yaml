# Nothing enters or leaves a pod of this namespace unless a policy lets it. No service calls another.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: deny-all
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-dns
spec:
  podSelector: {}
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: from-callers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: toroa}
  policyTypes: [Ingress]
  ingress:
    # Give this label to the namespaces of the ingress controller and of Prometheus.
    - from:
        - namespaceSelector:
            matchLabels: {toroa-caller: "true"}
      ports:
        - {port: api, protocol: TCP}
