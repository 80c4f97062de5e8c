apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: toroa}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/cluster: toroa}
      ports:
        - {port: 9093, protocol: TCP}
---
# Strimzi writes the policies for what enters its pods, but none for what leaves them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: from-kafka
spec:
  podSelector:
    matchLabels: {strimzi.io/cluster: toroa}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/cluster: toroa}
    # The Kubernetes API, whose address differs from cluster to cluster.
    - ports:
        - {port: 443, protocol: TCP}
        - {port: 6443, protocol: TCP}
