#!/bin/sh
# Writes, in the working folder, the hashes of what a release makes of each of its examples: its tables and what it prints.
set -eu
home=${1:?give the folder of an unpacked release}
for settings in "$home"/examples/*/toroa.yaml; do
  example=$(dirname -- "$settings")
  "$home/bin/toroa" run "$example" --out results >printed.txt
  mv printed.txt results
  (cd results && sha256sum -- *.csv printed.txt) >"$(basename -- "$example").sha256"
  rm -r results
done
