# Sets Toroa's runs beside Stan's. Both have their effective draws counted by R's posterior package.
# usage: fit.R WORK_DIR ROUNDS
arguments <- commandArgs(trailingOnly = TRUE)
work <- arguments[1]

measure <- function(seed) {
  path <- function(...) file.path(work, paste0(...))
  stan <- read.table(path("stan-", seed, ".txt"), row.names = 1)
  whole_run <- scan(path("toroa-", seed, ".txt"), quiet = TRUE)
  run <- jsonlite::read_json(path("toroa-", seed, "/run.json"))
  draws <- posterior::as_draws_df(read.csv(path("toroa-", seed, "/draws.csv"), check.names = FALSE))
  compared <- grep("^(q|psi|n_breeding_pairs|p_breeding)\\[", names(draws), value = TRUE)
  ess <- vapply(compared, function(name) {
    posterior::ess_bulk(matrix(draws[[name]], ncol = posterior::nchains(draws)))
  }, numeric(1))
  c(
    stan_sampling_seconds = stan["sampling_seconds", 1],
    stan_gradients = stan["gradients", 1],
    stan_least_ess = stan["min_bulk_ess", 1],
    stan_divergences = stan["divergences", 1],
    toroa_sampling_seconds = run$sampling_seconds,
    toroa_gradients = run$gradients,
    toroa_least_ess = min(ess),
    toroa_divergences = run$divergences,
    toroa_whole_run_seconds = whole_run[1],
    toroa_peak_mb = whole_run[2] * 1024 / 1e6,
    ess_per_second_ratio = min(ess) / run$sampling_seconds / stan["ess_per_second", 1],
    whole_run_over_stan = whole_run[1] / stan["sampling_seconds", 1]
  )
}

rounds <- sapply(seq_len(as.integer(arguments[2])), measure)
colnames(rounds) <- paste("seed", seq_len(ncol(rounds)))
print(noquote(formatC(rounds, digits = 3, format = "fg", big.mark = ",")), right = TRUE)

verdict <- function(what, value, target, met) {
  cat(sprintf("%-52s %7s   target %-12s %s\n", what, format(signif(value, 3)), target, if (met) "met" else "MISSED"))
}
speed <- median(rounds["ess_per_second_ratio", ])
whole <- median(rounds["whole_run_over_stan", ])
memory <- max(rounds["toroa_peak_mb", ])
cat("\n")
verdict("Effective draws a second, times Stan's (median)", speed, "at least 25", speed >= 25)
verdict("Whole run, as a share of Stan's sampling (median)", whole, "at most 0.5", whole <= 0.5)
verdict("Peak resident memory, MB (largest)", memory, "under 700", memory < 700)
