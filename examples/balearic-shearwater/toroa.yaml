# Genovart et al. (2016), Table 2. Females, counted just before breeding.
kind: viability
name: Balearic shearwater

stages: [age1, age2, age3, age4, age5, breeder, sabbatical]
rates:
  S: {mean: 0.809, se: 0.013}        # adult survival
  S1: {mean: 0.434, se: 0.043}       # immature survival
  f: {mean: 0.665, yearly_sd: 0.134} # breeding success
  Y: {mean: 0.261, se: 0.063}        # sabbatical
  r3: {mean: 0.030, se: 0.045}       # recruitment at 3, 4 and 5 years
  r4: {mean: 0.243, se: 0.122}
  r5: {mean: 0.431, se: 0.155}
survival:
  age1: {age2: S1}
  age2: {age3: S * (1 - r3), breeder: S * r3}
  age3: {age4: S * (1 - r4), breeder: S * r4}
  age4: {age5: S * (1 - r5), breeder: S * r5}
  age5: {breeder: S}
  breeder: {breeder: S * (1 - Y), sabbatical: S * Y}
  sabbatical: {breeder: S * (1 - Y), sabbatical: S * Y}
births:
  breeder: {age1: 0.5 * f * S1}

# The baseline is the paper's scenario 1.
scenarios:
  2 discard ban:
    rates: {f: &ban {mean: 0.433, yearly_sd: 0.137}}
  3 ban, no bycatch:
    rates: {S: {mean: 0.896}, S1: {mean: 0.691}, f: *ban}
  4 no bycatch:
    rates: {S: {mean: 0.896}, S1: {mean: 0.691}}
  5 ban, best survival:
    rates: {S: {mean: 0.917, se: 0.014}, S1: {mean: 0.853}, f: *ban}
  6 best survival:
    rates: {S: {mean: 0.917, se: 0.014}, S1: {mean: 0.853}}
  # Scenario 4 again, worked out from the share of deaths that bycatch causes.
  4 by share of deaths:
    without_deaths: {S: 0.455, S1: 0.455}

projection: {start: 11890, unit: females, years: 100, trajectories: 10000}

pbr:
  - {name: from size and CV, adult_survival: 0.917, age_at_first_breeding: 4.83, size: 23780, size_cv: 0.03, recovery_factor: 0.1}
  - {name: from printed N min, adult_survival: 0.917, age_at_first_breeding: 4.83, n_min: 19965, recovery_factor: 0.1}
  - name: age from recruitment
    adult_survival: 0.917
    age_at_first_breeding: 3
    recruitment: [0.030, 0.243, 0.431]
    n_min: 19965
    recovery_factor: 0.1

published:
  baseline: {lambda: 0.855, generation_time: 12.8, stochastic_lambda: 0.856, years_to_extinction: 61}
  2 discard ban: {stochastic_lambda: 0.848}
  3 ban, no bycatch: {stochastic_lambda: 0.951}
  4 no bycatch: {stochastic_lambda: 0.972}
  5 ban, best survival: {stochastic_lambda: 1.006}
  6 best survival: {stochastic_lambda: 1.044}
  from printed N min: {lambda_max: 1.101, n_min: 19965, pbr: 100}
  age from recruitment: {age_at_first_breeding: 4.83}
