# The two analyses of Genovart et al. (2016) on simulated sightings, and then the population's viability.
kind: recapture
name: Balearic shearwater ringing (simulated)
simulated: true

histories: simulated-sightings*.csv
missed_years: [1986-1996, 2005-2009]
age_at_marking: {chick: 0, adult: 6}
fit_tests: seen_or_not
starts: 4

# B is a breeder, and NB a bird that has not yet bred. A transition has the age at which it starts.
parameters:
  pi: [fixed 0 if group chick, constant]
  p: [fixed 0 if age 0-2, constant if year 2010+, time]

analyses:
  recruitment: # Table 3
    years: 1994-2004
    recode: {hooked: 0, found_dead: 0}
    structure:
      states: [B, NB, dead]
      initial:
        - new: {B: pi, NB: rest}
      transitions:
        - {B: {B: phi, dead: rest}, NB: {NB: phi, dead: rest}}
        - NB: {B: r, NB: rest}
      events:
        - {B: {B: p, 0: rest}, NB: {seen: p, 0: rest}}
        - B: {breeding: delta, seen: rest}
    parameters:
      phi: [constant if age 0-1, state]
    models:
      recruitment-1: {r: [fixed 0 if age 0-1, age(2 3)]}
      recruitment-2: {r: [fixed 0 if age 0-1, age(2 3 4)]}
      recruitment-3: {r: [fixed 0 if age 0-1, age(2 3 4 5)]}
      recruitment-4: {r: [fixed 0 if age 0-1, age(2 3 4 5 6)]}
      recruitment-5: {r: [fixed 0 if age 0-1, constant]}
      recruitment-6: {r: [fixed 0 if age 0-1, age(2 3 4 5)], phi: state}

  global: # Table 1
    structure:
      states: [B, NB, RF, RD, dead] # RF and RD have just died, in fishing gear and otherwise
      initial:
        - new: {B: pi, NB: rest}
      transitions:
        - {B: {B: phi, dying: rest}, NB: {NB: phi, dying: rest}, RF: dead, RD: dead}
        - dying: {RF: bycatch, RD: rest}
        - NB: {B: r, NB: rest}
      events:
        - B: {B: p, 0: rest}
          NB: {seen: p, 0: rest}
          RF: {hooked: recovery, 0: rest}
          RD: {found_dead: recovery, 0: rest}
        - B: {breeding: delta, seen: rest}
    parameters:
      phi: [period(1997) if age 0-1, state * period(1997)]
      r:
        - fixed 0 if age 0-1
        - fixed recruitment-2.r_age2 if age 2
        - fixed recruitment-2.r_age3 if age 3
        - fixed recruitment-2.r_age4plus
    models:
      global-1: {}
      global-2: {bycatch: age(0 2)}
      global-3: {phi: [constant if age 0-1, state]}
      global-4: {phi: [time if age 0-1 and year 1997+, time if state B and year 1997+]}
      global-5: {p: [fixed 0 if age 0-2, time]}

# Females, counted just before breeding.
estimated_rates:
  S: global-1.phi_B_1997plus
  S1: global-1.phi_age0to1_1997plus
  share: global-1.bycatch
  r3: recruitment-2.r_age2
  r4: recruitment-2.r_age3
  r5: recruitment-2.r_age4plus
rates:
  f: {mean: 0.665, yearly_sd: 0.134} # breeding success and sabbaticals, from the paper's Table 2
  Y: {mean: 0.261, se: 0.063}
stages: [age1, age2, age3, age4, age5, breeder, sabbatical]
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
scenarios:
  without bycatch:
    without_deaths: {S: share, S1: share}
projection: {start: 11890, unit: females, years: 100}
