# One host and one certificate, for gRPC and HTTP. Nothing routes /q, so metrics and probes stay inside the cluster.
# Neither route limits or buffers a body: Toroa's own quotas do, and give a reason.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: toroa-grpc
  annotations:
    nginx.ingress.kubernetes.io/backend-protocol: GRPC
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
spec:
  ingressClassName: nginx
  tls:
    - {hosts: [toroa.example.org], secretName: toroa-tls}
  rules:
    - host: toroa.example.org
      http:
        paths:
          # ingress-nginx refuses a dot in a path of type Prefix. It reads these as prefixes too.
          - path: /toroa.ingest.v1.IngestService/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-ingest, port: {name: grpc}}}
          - path: /toroa.overlap.v1.OverlapService/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-overlap, port: {name: grpc}}}
          - path: /toroa.fit.v1.FitService/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-fit, port: {name: grpc}}}
          - path: /toroa.projection.v1.ProjectionService/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-projection, port: {name: grpc}}}
          - path: /grpc.health.v1.Health/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-ingest, port: {name: grpc}}}
          - path: /grpc.reflection.v1.ServerReflection/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-ingest, port: {name: grpc}}}
          - path: /grpc.reflection.v1alpha.ServerReflection/
            pathType: ImplementationSpecific
            backend: {service: {name: toroa-ingest, port: {name: grpc}}}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: toroa-http
  annotations:
    # nginx reuses idle connections by address, whatever they speak. So HTTP goes to the Service's, and gRPC to the pod's.
    nginx.ingress.kubernetes.io/service-upstream: "true"
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
spec:
  ingressClassName: nginx
  tls:
    - {hosts: [toroa.example.org], secretName: toroa-tls}
  rules:
    - host: toroa.example.org
      http:
        paths:
          # The web page. A prefix of / would route /q too.
          - path: /
            pathType: Exact
            backend: {service: {name: toroa-projection, port: {name: http}}}
          - path: /page
            pathType: Prefix
            backend: {service: {name: toroa-projection, port: {name: http}}}
          - path: /v1/ingest
            pathType: Prefix
            backend: {service: {name: toroa-ingest, port: {name: http}}}
          - path: /v1/overlap
            pathType: Prefix
            backend: {service: {name: toroa-overlap, port: {name: http}}}
          - path: /v1/fit
            pathType: Prefix
            backend: {service: {name: toroa-fit, port: {name: http}}}
          - path: /v1/projection
            pathType: Prefix
            backend: {service: {name: toroa-projection, port: {name: http}}}
