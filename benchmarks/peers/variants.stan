// Every variant of docs/method.md in one program, written for reading and not for speed. It is an independent oracle:
// it samples the report's own parameters, and shares no code or short cut with Toroa.
data {
  int S; int F; int U; int N; int Z; int G; int K; int R;
  int cumulative; int negative_binomial; int species_effects;
  real log_q_mean; real log_q_sd;   // an sd of 0 is the flat prior
  int fleet[U];                     // a unit is an observed fishery group in one time block
  int unit[N];                      // a stratum is a unit, or one year of it
  int group[S]; int pi_group[S];
  int code[S, R];                   // finest first
  vector[S] at_large[N]; vector[S] nesting[N];
  int counted[N, K];                // empirical or cumulative captures
  int alive[N, K]; int known[N, K];
  int pairs_family[S]; vector[S] pairs1; vector[S] pairs2;   // 1 log-normal, 2 Weibull
  int breed_family[S]; vector[S] breed1; vector[S] breed2;   // 1 beta, 2 logit-normal
  vector[S] pairs_mid; vector[S] pairs_scale; vector[S] breed_mid; vector[S] breed_scale;
  matrix[U, U - 1] unit_basis; matrix[F, F - 1] fleet_basis; matrix[Z, Z - 1] group_basis;
}
parameters {
  real beta0; vector[U - 1] beta_u; vector[Z - 1] beta_z[species_effects ? 1 : U];
  vector[S] b[species_effects ? U : 0]; real<lower=0> species_effect_sd[species_effects];
  real gamma0; vector[F - 1] gamma_f; vector[Z - 1] gamma_z[F];
  vector[R - 1] pi_logit[U, G];
  vector[S] pairs_raw; vector[S] breed_raw;
  real<lower=0> clustering[negative_binomial]; real<lower=0> year_cv[negative_binomial];
}
transformed parameters {
  vector[S] pairs = exp(pairs_mid + pairs_scale .* pairs_raw);
  vector[S] p_breeding = inv_logit(breed_mid + breed_scale .* breed_raw);
  vector[S] q[U]; vector[Z] psi[F]; vector[R] share[U, G];
  for (u in 1:U) {
    vector[Z] of_group = beta0 + unit_basis[u] * beta_u + group_basis * beta_z[species_effects ? 1 : u];
    if (species_effects) q[u] = exp(of_group[group] + species_effect_sd[1] * b[u]);
    else q[u] = exp(of_group)[group];
    for (g in 1:G) share[u, g] = softmax(append_row(0, pi_logit[u, g]));
  }
  for (f in 1:F) psi[f] = inv_logit(gamma0 + fleet_basis[f] * gamma_f + group_basis * gamma_z[f]);
}
model {
  vector[S] adults = 2 * pairs ./ p_breeding;
  if (log_q_sd > 0) beta0 ~ normal(log_q_mean, log_q_sd);
  gamma0 ~ normal(0, 5);
  beta_u ~ std_normal(); gamma_f ~ std_normal();
  for (x in beta_z) x ~ std_normal();
  for (x in gamma_z) x ~ std_normal();
  for (x in b) x ~ std_normal();
  for (u in 1:U) for (g in 1:G) pi_logit[u, g] ~ std_normal();
  species_effect_sd ~ lognormal(log(0.5), 0.5);
  clustering ~ lognormal(0, 1);
  year_cv ~ lognormal(log(0.25), 0.75);
  for (s in 1:S) {
    if (pairs_family[s] == 1) target += std_normal_lpdf(pairs_raw[s]);
    else target += weibull_lpdf(pairs[s] | pairs1[s], pairs2[s]) + log(pairs[s]);
    if (breed_family[s] == 2) target += std_normal_lpdf(breed_raw[s]);
    else target += breed1[s] * breed2[s] * log(p_breeding[s]) + (1 - breed1[s]) * breed2[s] * log1m(p_breeding[s]);
  }
  for (n in 1:N) {
    int u = unit[n];
    vector[S] caught = q[u] .* adults .* (at_large[n] - p_breeding .* nesting[n]);
    vector[K] expected = rep_vector(0, K);
    vector[K] expected_alive = rep_vector(0, K);
    vector[K] expected_cumulative = rep_vector(0, K);
    for (s in 1:S) for (r in 1:R) {
      real c = caught[s] * share[u, pi_group[s], r];
      expected[code[s, r]] += c;
      expected_alive[code[s, r]] += c * psi[fleet[u], group[s]];
      if (cumulative) expected_cumulative[code[s, r]] += caught[s] * sum(share[u, pi_group[s], 1:r]);
    }
    for (k in 1:K) if (expected[k] > 0) {
      real mu = cumulative ? expected_cumulative[k] : expected[k];
      if (negative_binomial) counted[n, k] ~ neg_binomial_2(mu, mu / (clustering[1] + square(year_cv[1]) * mu));
      else counted[n, k] ~ poisson(mu);
      if (known[n, k] > 0) alive[n, k] ~ binomial(known[n, k], expected_alive[k] / expected[k]);
    }
  }
}
