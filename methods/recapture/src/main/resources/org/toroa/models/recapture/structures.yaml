# The short names for `structure`. Any of these can be copied into toroa.yaml and changed there.
# $site is each event of a live bird, $cause each event of a dead one, $unknown the last live event and $known the others.

# Cormack-Jolly-Seber.
cjs:
  states: [alive, dead]
  transitions:
    - alive: {alive: phi, dead: rest}
  events:
    - alive: {$site: p, 0: rest}

# Arnason-Schwarz: a bird survives where it is, and then moves.
multistate:
  states: [$site, dead]
  transitions:
    - $site: {$site: phi, dead: rest}
    - $site: {$other_site: psi, $site: rest}
  events:
    - $site: {$site: p, 0: rest}
  parameters: {psi: state * to}

# Live sightings and dead recoveries. `share` divides deaths among causes, and r is the chance that one is reported.
recoveries:
  states: [$site, died_$cause, dead]
  transitions:
    - $site: {$site: phi, dying: rest}
      died_$cause: dead
    - $site: {$other_site: psi, $site: rest}
      dying: {died_$cause: share}
  events:
    - $site: {$site: p, 0: rest}
      died_$cause: {$cause: r, 0: rest}
  parameters: {psi: state * to, share: cause}

# Event 1 is a chick at marking, and 2 a breeder. A bird is not seen again until it breeds.
recruitment:
  states: [prebreeder, breeder, dead]
  transitions:
    - prebreeder: {prebreeder: phi, dead: rest}
      breeder: {breeder: phi, dead: rest}
    - prebreeder: {breeder: recruit, prebreeder: rest}
  events:
    - breeder: {2: p, 0: rest}
  first_events:
    - {prebreeder: 1, breeder: 2}

# Birds that skip a season cannot be seen.
sabbatical:
  states: [$site, away, dead]
  transitions:
    - $site: {$site: phi, dead: rest}
      away: {away: phi, dead: rest}
    - $site: {away: skip, $other_site: psi, $site: rest}
      away: {$site: resume, away: rest}
  events:
    - $site: {$site: p, 0: rest}
  parameters: {psi: state * to, resume: to}

# The last event is a bird whose state was not told. delta is the chance that it is told.
uncertain_state:
  states: [$known, dead]
  initial:
    - new: {$known: pi}
  transitions:
    - $known: {$known: phi, dead: rest}
    - $known: {$other_known: psi, $known: rest}
  events:
    - $known: {$known: p, 0: rest}
    - $known: {$known: delta, $unknown: rest}
  parameters: {pi: to, psi: state * to, delta: state}

# A share tau of newly marked birds are passing through.
transience:
  states: [$site, passing_$site, dead]
  initial:
    - new: {$site: given}
    - $site: {passing_$site: tau, $site: rest}
  transitions:
    - $site: {$site: phi, dead: rest}
      passing_$site: dead
    - $site: {$other_site: psi, $site: rest}
  events:
    - $site: {$site: p, 0: rest}
      passing_$site: $site
  parameters: {psi: state * to}

# Detection depends on whether the bird was seen on the occasion before.
trap_dependence:
  states: [$site, dead]
  transitions:
    - $site: {$site: phi, dead: rest}
    - $site: {$other_site: psi, $site: rest}
  events:
    - $site: {$site: p, 0: rest}
  parameters: {psi: state * to, p: trap}

# Each bird is in a hidden class for life.
mixture:
  indices: {class: [1, 2]}
  states: [$site_$class, dead]
  initial:
    - new: {$site: given}
    - $site: {$site_$class: pi}
  transitions:
    - $site_$class: {$site_$class: phi, dead: rest}
    - $site_$class: {$other_site_$class: psi, $site_$class: rest}
  events:
    - $site_$class: {$site: p, 0: rest}
  parameters: {pi: class, phi: class, psi: site * other_site}
