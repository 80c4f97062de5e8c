# A fishery closure against rat control at Lord Howe Island. The rates and costs are the study's (see README.md).
# Its observer and logbook records are not public, so the two tables here are SIMULATED.
kind: management
name: Flesh-footed shearwater (simulated fishery)
simulated: true

stages: [age1, age2, age3, age4, age5, adult]
rates:
  bycatch: 4783       # birds a year
  pairs: 17462
  rats: 7.25          # a hectare
  hectares: 24.3
  birds_per_rat: 63   # eggs and chicks, in a season
  loss_today: 0.622   # the share of them that rats take at 7.25 a hectare
  p_b: 0.75           # the chance of breeding
  S0: 0.96
  S_young: 0.8
  S_base: 0.94
  S_bycatch: 1 - p_b * bycatch / 2 / pairs
  S_r: S_bycatch * S_base^(5/12)
  eggs: 7.25 * hectares * birds_per_rat / loss_today
  p_f: max(0, 1 - rats * hectares * birds_per_rat / eggs)
  # Two of the study's checks. No transition uses them.
  observed_success: (0.27 / ((116 + 10 / 0.5) / 240))^(145/96)
  rat_grams_a_day: 3.32 * 212^0.774 * 2.86 / 18
survival:
  age1: {age2: S_young}
  age2: {age3: S_young}
  age3: {age4: S_young}
  age4: {age5: S_young}
  age5: {adult: S_young}
  adult: {adult: S_base * S_bycatch}
births:
  adult: {age1: 0.5 * p_b * p_f * S_r * S0}

scenarios:
  no bycatch: {rates: {bycatch: 0}}
  no rats: {rates: {rats: 0}}
  neither: {rates: {bycatch: 0, rats: 0}}

regressions:
  captures:
    file: simulated-observer.csv
    family: poisson
    count: shearwaters
    effort: hooks
    factors: [year, month, daylight]
    models:
      mean only: []
      distance: [distance_km]
      full: [distance_km, year, month, daylight]

closure:
  rate: bycatch
  colony: {lat: -31.55, lon: 159.08}
  radii_km: [100, 200, 300, 400, 500, 750]
  log_captures_per_km: captures_distance_km
  logbook: simulated-logbook.csv

rats:
  rate: rats
  uncontrolled_density: 48
  # The study prints -0.000038, which takes 48 rats to 10.9 at $39,000, not to its 7.25.
  log_density_per_spending: -0.0000485
  spending_now: 39000
  spendings: [50000, 75000, 100000, 150000]
  eradication_cost: 500640

costs: {currency: US dollars}
