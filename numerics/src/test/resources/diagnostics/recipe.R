# Makes draws.csv (simulated) and expected.csv with R's posterior package. Run it in this folder.
set.seed(1)
chains <- 4
iterations <- 201 # odd, so that splitting drops a draw

autoregressive <- function(rho) {
  as.vector(replicate(chains, arima.sim(list(ar = rho), iterations)))
}
size <- chains * iterations
chain <- rep(seq_len(chains), each = iterations)
draws <- signif(data.frame(
  independent = rnorm(size),
  sticky = autoregressive(0.95),
  antithetic = autoregressive(-0.7),
  heavy_tailed = rcauchy(size),
  tied = rpois(size, 6),
  one_chain_shifted = rnorm(size, mean = 2 * (chain == 1)),
  one_chain_wider = rnorm(size, sd = 1 + 3 * (chain == 1)),
  drifting = rnorm(size) + seq_len(iterations) / 50
), 5)
write.csv(draws, "draws.csv", row.names = FALSE, quote = FALSE)

expected <- do.call(rbind, lapply(names(draws), function(name) {
  do.call(rbind, lapply(c(iterations, iterations - 1), function(kept) {
    x <- matrix(draws[[name]], iterations, chains)[seq_len(kept), ]
    data.frame(
      name,
      kept,
      rhat = posterior::rhat(x),
      bulk = posterior::ess_bulk(x),
      tail = posterior::ess_tail(x),
      mean = mean(x),
      sd = sd(x),
      median = median(x),
      lower = quantile(x, 0.025),
      upper = quantile(x, 0.975)
    )
  }))
}))
write.csv(expected, "expected.csv", row.names = FALSE, quote = FALSE)
