kind: sefra
name: ccsbt-2025
first_year: 2012
last_year: 2023
model:
  resolution: genus
  pi_by: genus
  likelihood: empirical
sampler: {chains: 4, draws: 1000, seed: 1}
