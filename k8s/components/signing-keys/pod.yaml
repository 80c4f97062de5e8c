apiVersion: apps/v1
kind: Deployment
metadata:
  name: each
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - {name: auth, mountPath: /etc/toroa/auth, readOnly: true}
      volumes:
        - name: auth
          secret:
            secretName: toroa-auth
            items:
              - {key: public-keys.json, path: public-keys.json}
