# The services may make, read and write Toroa's topics. They may not delete one, nor change its retention.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: toroa-services
  labels: {strimzi.io/cluster: toroa}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: toroa., patternType: prefix}
        operations: [Create, Describe, DescribeConfigs, Read, Write]
      - resource: {type: group, name: toroa., patternType: prefix}
        operations: [Describe, Read]
