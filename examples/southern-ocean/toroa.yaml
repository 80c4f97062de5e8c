# Simulated data. No fleet, map or capture here is real.
kind: sefra
name: Southern Ocean (simulated)
first_year: 2021
last_year: 2023

fishery_groups:
  - {name: Alpha south, flag: Alpha, south_of: -40}

files:
  effort-*-bravo*.csv:
    columns: {date: fecha, vessel: buque, effort: anzuelos}
    unit: hooks
    date_order: day_first
  captures-bravo*.csv:
    columns: {date: fecha, code: especie}
    date_order: day_first
  effort-observed-charlie*.csv:
    species_columns: {DIW: DIW, DIP: DIP, TWD: TWD, DSB: DSB, PCW: PCW, ALZ: ALZ, PRX: PRX, BLZ: BLZ}
