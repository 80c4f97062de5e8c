# The four models of Barbraud et al. (2013), Table 1, on simulated histories.
kind: recapture
name: Wandering albatross (simulated)
simulated: true

histories: simulated-histories.inp
first_year: 1961
starts: 4

# FB and SB are failed and successful breeders, and PFB and PSB those that have stayed at sea since.
structure:
  indices: {last: [FB, SB], class: [1, 2]}
  states: [$last$class, P$last$class, dead]
  initial:
    - new: {FB: failed, SB: rest}
    - $last: {$last$class: pi}
  transitions:
    - $last$class: {$last$class: phi, dead: rest}
      P$last$class: {P$last$class: phi, dead: rest}
    - $last$class: {again_$last$class: beta, P$last$class: rest}
      P$last$class: {back_$last$class: beta_P, P$last$class: rest}
    - again_$last$class: {SB$class: gamma, FB$class: rest}
      back_$last$class: {SB$class: gamma_P, FB$class: rest}
  events:
    - $last$class: {seen_$last: p, 0: rest}
    - seen_FB: {1: delta, 3: rest}
      seen_SB: {2: delta, 3: rest}

parameters:
  phi: class           # survival
  beta: last           # breeding
  beta_P: last
  gamma: last          # success
  gamma_P: last
  p: last * time       # detection
  delta: state * time  # learning a breeder's fate

models:
  model-1: {pi: constant}
  model-2: {pi: trend}
  model-3: {pi: trend + trend^2}
  model-4: {pi: trend, phi: constant}

# Figure 3: breeding pairs from 1961. Females, counted just before breeding.
estimated_rates:
  share: model-2.pi_class1  # one value a year
  S1: model-2.phi_class1
  S2: model-2.phi_class2
  S_alike: model-4.phi
  bFB: model-2.beta_FB
  bSB: model-2.beta_SB
  bPFB: model-2.beta_P_FB
  bPSB: model-2.beta_P_SB
  gFB: model-2.gamma_FB
  gSB: model-2.gamma_SB
  gPFB: model-2.gamma_P_FB
  gPSB: model-2.gamma_P_SB
rates:
  S: share * S1 + (1 - share) * S2
  # The paper does not give these three.
  Sj: 0.87      # yearly survival to the age of five
  recruit: 0.25
  first_success: 0.6
stages: [age1, age2, age3, age4, age5, prebreeder, FB, SB, PFB, PSB]
survival:
  age1: {age2: Sj}
  age2: {age3: Sj}
  age3: {age4: Sj}
  age4: {age5: Sj}
  age5: {prebreeder: S}
  prebreeder: {prebreeder: S * (1 - recruit), SB: S * recruit * first_success, FB: S * recruit * (1 - first_success)}
  FB: {SB: S * bFB * gFB, FB: S * bFB * (1 - gFB), PFB: S * (1 - bFB)}
  SB: {SB: S * bSB * gSB, FB: S * bSB * (1 - gSB), PSB: S * (1 - bSB)}
  PFB: {SB: S * bPFB * gPFB, FB: S * bPFB * (1 - gPFB), PFB: S * (1 - bPFB)}
  PSB: {SB: S * bPSB * gPSB, FB: S * bPSB * (1 - gPSB), PSB: S * (1 - bPSB)}
births:
  SB: {age1: 0.5 * Sj}
scenarios:
  without heterogeneity:
    rates: {S: S_alike}
projection: {start: 500, unit: breeding pairs, count: [FB, SB], years: 49}
