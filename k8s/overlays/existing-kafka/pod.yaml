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
              - secret:
                  name: toroa-kafka
                  items:
                    - {key: sasl.jaas.config, path: sasl.jaas.config}
                    - {key: ca.crt, path: ca.crt}
