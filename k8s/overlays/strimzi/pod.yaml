apiVersion: apps/v1
kind: Deployment
metadata:
  name: each
spec:
  template:
    spec:
      volumes:
        - name: kafka
          projected:
            sources:
              - configMap: {name: toroa-kafka-client}
              # Strimzi makes both Secrets.
              - secret:
                  name: toroa-services
                  items:
                    - {key: sasl.jaas.config, path: sasl.jaas.config}
              - secret:
                  name: toroa-cluster-ca-cert
                  items:
                    - {key: ca.crt, path: ca.crt}
