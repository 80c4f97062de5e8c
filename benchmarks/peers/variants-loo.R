# For variants.R: writes 200 of Stan's draws, rounded, and what R's loo package makes of those same draws.
write_loo <- function(p, all_draws, path) with(p, {
  chosen <- seq(160, n, 160); x <- lapply(all_draws, function(a) array(signif(matrix(a, n)[chosen, ], 5), c(length(chosen), dim(a)[-1])))
  named <- function(a, symbol, ...) setNames(data.frame(matrix(a, length(chosen))), paste0(symbol, "[", do.call(paste, c(expand.grid(...), sep = ",")), "]"))
  columns <- cbind(named(x$q[, , match(groups, sp$species_group)], "q", units, groups), named(x$psi, "psi", fleets, groups), named(x$share, "pi", units, pi_groups, levels),
    named(x$pairs, "n_breeding_pairs", sp$code), named(x$p_breeding, "p_breeding", sp$code))
  if (nb) columns <- cbind(columns, clustering = x$clustering[, 1], year_cv = x$year_cv[, 1])
  write.csv(columns, path("-draws"), row.names = FALSE)
  pointwise <- list()
  for (i in seq_len(data$N)) for (k in seq_len(data$K)) {
    u <- data$unit[i]; expected <- alive <- mu <- 0
    for (s in which(data$code[, level[k]] == k)) {
      caught <- x$q[, u, s] * 2 * x$pairs[, s] / x$p_breeding[, s] * (data$at_large[i, s] - x$p_breeding[, s] * data$nesting[i, s])
      share <- x$share[, u, data$pi_group[s], ]; expected <- expected + caught * share[, level[k]]
      alive <- alive + caught * share[, level[k]] * x$psi[, data$fleet[u], data$group[s]]
      mu <- mu + caught * rowSums(share[, if (cumulative) seq_len(level[k]) else level[k], drop = FALSE])
    }
    if (all(expected == 0)) next
    count <- if (nb) dnbinom(data$counted[i, k], size = mu / (x$clustering[, 1] + x$year_cv[, 1]^2 * mu), mu = mu, log = TRUE) else dpois(data$counted[i, k], mu, log = TRUE)
    pointwise[[paste(strata$stratum[i], codes[k], sep = ",")]] <- count + dbinom(data$alive[i, k], data$known[i, k], alive / expected, log = TRUE)
  }
  result <- suppressWarnings(loo::loo(do.call(cbind, pointwise), r_eff = rep(1, length(pointwise))))
  write.csv(data.frame(key = c(names(pointwise), "total", "se"), elpd_loo = signif(c(result$pointwise[, "elpd_loo"], result$estimates["elpd_loo", ]), 10),
    p_loo = signif(c(result$pointwise[, "p_loo"], result$estimates["p_loo", ]), 10), pareto_k = signif(c(result$diagnostics$pareto_k, NA, NA), 10)), path("-loo"), row.names = FALSE)
})
