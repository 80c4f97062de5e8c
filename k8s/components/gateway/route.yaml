# gRPC is routed by path too, since a gateway may refuse a GRPCRoute and an HTTPRoute on one host.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: toroa
spec:
  # Your gateway, and its listener that ends TLS.
  parentRefs:
    - {name: public, namespace: gateway, sectionName: https}
  hostnames: [toroa.example.org]
  # A timeout of 0s is none: a watch or an upload may last for hours.
  rules:
    - matches:
        - path: {type: PathPrefix, value: /toroa.ingest.v1.IngestService/}
        - path: {type: PathPrefix, value: /grpc.health.v1.Health/}
        - path: {type: PathPrefix, value: /grpc.reflection.v1.ServerReflection/}
        - path: {type: PathPrefix, value: /grpc.reflection.v1alpha.ServerReflection/}
      backendRefs: [{name: toroa-ingest, port: 9000}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /toroa.overlap.v1.OverlapService/}
      backendRefs: [{name: toroa-overlap, port: 9000}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /toroa.fit.v1.FitService/}
      backendRefs: [{name: toroa-fit, port: 9000}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /toroa.projection.v1.ProjectionService/}
      backendRefs: [{name: toroa-projection, port: 9000}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /v1/ingest}
      backendRefs: [{name: toroa-ingest, port: 80}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /v1/overlap}
      backendRefs: [{name: toroa-overlap, port: 80}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /v1/fit}
      backendRefs: [{name: toroa-fit, port: 80}]
      timeouts: {request: 0s}
    - matches:
        - path: {type: PathPrefix, value: /v1/projection}
        # The web page. A prefix of / would route /q too.
        - path: {type: Exact, value: /}
        - path: {type: PathPrefix, value: /page}
      backendRefs: [{name: toroa-projection, port: 80}]
      timeouts: {request: 0s}
