# Add a `to` with your brokers' addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: toroa}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 9093, protocol: TCP}
