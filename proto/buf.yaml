version: v2
modules:
  - path: src/main/proto
lint:
  use: [STANDARD]
# The strictest rules: agencies' generated code must still compile, and stored logs must still be read.
breaking:
  use: [FILE]
