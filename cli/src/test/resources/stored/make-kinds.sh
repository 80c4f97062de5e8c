#!/bin/sh
# Makes kinds.tar.gz in the working folder: a log with a project of each kind, and what a release answered of them.
# Some revisions are left between two steps, as an upgrade may find them. All the records are simulated.
set -eu
home=${1:?give the folder of an unpacked release}
toroa=$home/bin/toroa
export TOROA_SERVER=127.0.0.1:18740

serve() {
  : >ready.txt
  "$toroa" serve --data "$1" --port 18740 --keys keys >ready.txt &
  server=$!
  until grep -q ready ready.txt; do sleep 1; done
}
stop() { kill "$server" && wait "$server"; }
# So few draws do not converge, which is exit status 3.
submit() { "$toroa" submit "projects/$1" --project "$@" >/dev/null || [ $? -eq 3 ]; }

mkdir projects
"$toroa" init projects/sefra
cat >projects/sefra/toroa.yaml <<'END'
kind: sefra
name: simulated
first_year: 2022
last_year: 2023
agencies: {NORTH: [Simulated inshore]}
sampler: {chains: 2, draws: 50}
model:
  time_blocks: [2022, 2023]
  species_effects: true
  fleets: {Simulated inshore: {post_release_survival: 0.5}}
variants: {clustered: {model: {distribution: negative_binomial, time_blocks: none}}}
what_if: {half: {scale_effort: {Simulated offshore: 0.5}}}
END
cp -r "$home/examples/flesh-footed-shearwater" projects/management
cp -r "$home/examples/balearic-shearwater-ringing" projects/recapture
cp -r "$home/examples/black-browed-albatross" projects/population
sed -i '/^covariate_sets/,$d' projects/population/toroa.yaml
echo 'search: {starts: 1, profile: false}' >>projects/population/toroa.yaml
rm -r projects/*/README.md projects/population/truth

administrator=$("$toroa" token --keys keys --role administrator)
north=$("$toroa" token --keys keys --role submitter --agency NORTH)
export TOROA_TOKEN="$administrator"
serve data
for kind in sefra management recapture population; do submit $kind --wait; done
"$toroa" consent sefra --unknown-vessels show
"$toroa" release sefra

# ask CALLER PATH [BODY]
ask() {
  if [ "$1" = NORTH ]; then token=$north; else token=$administrator; fi
  printf '%s\t%s\t%s\t' "$1" "$2" "${3:-}"
  curl -s -H "Authorization: Bearer $token" ${3:+--json "$3"} "http://$TOROA_SERVER/v1/$2" | sha256sum | cut -d' ' -f1
}
for caller in administrator NORTH; do
  for kind in sefra management recapture population; do ask $caller projection/projects/$kind/result; done
  ask $caller 'projection/projects/sefra/map?measure=deaths'
  ask $caller projection/projects/sefra/what-if '{"close": {"months": [3, 5]}, "rank": {"species": "DIW"}}'
  ask $caller overlap/projects/sefra/cells/overlap-total
  ask $caller fit/projects/sefra/parameters
  for file in risk.csv own-deaths-by-cell.csv own-overlap-total.csv own-inputs.csv loo.csv run.json; do
    ask $caller projection/projects/sefra/rows/$file
    ask $caller projection/projects/sefra/files/$file
  done
done >answers.tsv
stop

# With no compiler, each step takes long enough to be caught at it.
export TOROA_JAVA_OPTIONS=-Xint
serve data
reaches() { until TOROA_JAVA_OPTIONS='' "$toroa" status "$1" | grep -q "($2,"; do sleep 1; done; }
submit recapture --set seed=2 --set starts=1 --set projection.trajectories=20000
reaches recapture projection
submit sefra --set sampler.warmup=20000
submit population --set seed=2
reaches population fit
stop
unset TOROA_JAVA_OPTIONS

# What the release itself makes of those revisions.
cp -r data finished
serve finished
for kind in sefra recapture population; do
  until ! "$toroa" status $kind | grep -q working; do sleep 1; done
  "$toroa" results $kind --revision 2 --out results/$kind >/dev/null || [ $? -eq 3 ]
done
stop
(cd results && sha256sum ./*/*.csv >../unfinished.sha256)

tar --create --gzip --sparse --owner=0 --group=0 --file kinds.tar.gz data projects answers.tsv unfinished.sha256
rm -r data finished keys projects results ready.txt answers.tsv unfinished.sha256
