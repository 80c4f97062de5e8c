#!/bin/sh
# Makes the fixtures of a new format in the working folder, from simulated records. Those of a released format are never made again.
set -eu
toroa=${1:?give the path of the toroa command}
export TOROA_SERVER=127.0.0.1:18740
TOROA_KAFKA_SNAPSHOT_EVERY=4 "$toroa" serve --data data --port 18740 >ready.txt &
until grep -q ready ready.txt; do sleep 1; done

settings() {
  printf 'kind: sefra\nname: simulated\nfirst_year: 2020\nlast_year: 2020\nagencies: {NORTH: [A]}\n' >toroa.yaml
  printf 'sampler: {chains: 2, draws: 50, seed: %s}\n' "$1" >>toroa.yaml
}
# So few draws do not converge, which is exit status 3.
submit() { "$toroa" submit --project stored --wait "$@" || [ $? -ne 1 ]; }
trip() { printf 'fishery_group,year,month,lat,lon,code,n_captures,status\nA,2020,1,-42,177,DIW,%s,dead\n' "$1" >captures.csv; }

printf 'species,lat,lon,value\nDIW,-42.5,177.5,3\nDIW,-47.5,177.5,1\n' >density.csv
printf 'fishery_group,year,month,lat,lon,effort,n_vessels\nA,2020,1,-42,177,10,3\n' >effort-observed.csv
printf 'fishery_group,year,month,lat,lon,effort,n_vessels\nA,2020,1,-42,177,90,4\n' >effort-total.csv
printf 'fishery_group,year,month,lat,lon,effort\nA,2020,2,-47,177,30\n' >effort-total-late.csv
settings 1
submit toroa.yaml density.csv
trip 20
submit --agency NORTH --batch-version 1 --key first captures.csv effort-observed.csv effort-total.csv effort-total-late.csv
"$toroa" consent stored --unknown-vessels withhold
"$toroa" release stored
trip 30
submit --agency NORTH --batch-version 3 captures.csv
"$toroa" withdraw stored effort-total-late.csv --agency NORTH --wait || [ $? -ne 1 ]
for seed in 2 3 4 5 6; do
  settings $seed
  submit toroa.yaml
done

for revision in 2 3 9; do
  "$toroa" results stored --revision $revision --out results/$revision || [ $? -eq 3 ]
done
# A report's head holds the chart code of whichever Toroa serves it.
sed -i '1,/^<body/d' results/*/report.html
(cd results && sha256sum ./*/* >../results.sha256)
"$toroa" export stored --out export.zip

# The other kinds store their settings and tables in one way.
printf 'kind: viability\nmatrix: matrix.csv\nscenarios: {better: {rates: {entry_2_2: 1}}}\n' >toroa.yaml
printf '0,0.2\n0.5,0.9\n' >matrix.csv
"$toroa" submit toroa.yaml matrix.csv --project study --wait
kill $! && wait
tar --create --gzip --sparse --owner=0 --group=0 --file data.tar.gz data
rm -r data results ready.txt toroa.yaml ./*.csv
