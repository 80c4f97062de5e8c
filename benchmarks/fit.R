# Sets Toroa's runs beside Stan's. Both have their effective draws counted by R's posterior package.
# usage: fit.R WORK_DIR ROUNDS
arguments <- commandArgs(trailingOnly = TRUE)
work <- arguments[1]
path <- function(...) file.path(work, paste0(...))

toroa <- function(results, stan) {
  run <- jsonlite::read_json(file.path(results, "run.json"))
  file <- file.path(results, "draws.csv")
  names <- scan(file, "", sep = ",", nlines = 1, quiet = TRUE)
  compared <- grepl("^(q|psi|n_breeding_pairs|p_breeding)\\[", names)
  draws <- read.csv(file, colClasses = ifelse(compared, "numeric", "NULL"))
  ess <- vapply(draws, function(x) posterior::ess_bulk(matrix(x, ncol = run$settings$sampler$chains)), numeric(1))
  c(
    seconds = run$sampling_seconds,
    gradients = run$gradients,
    least_ess = min(ess),
    divergences = run$divergences,
    converged = run$converged,
    ratio = min(ess) / run$sampling_seconds / (stan[["least_ess"]] / stan[["seconds"]])
  )
}

measure <- function(seed) {
  lines <- read.table(path("stan-", seed, ".txt"), row.names = 1)
  stan <- setNames(
    lines[c("sampling_seconds", "gradients", "min_bulk_ess", "divergences"), 1],
    c("seconds", "gradients", "least_ess", "divergences")
  )
  whole_run <- scan(path("new-", seed, ".txt"), quiet = TRUE)
  c(
    stan = stan,
    service = toroa(path("service-", seed), stan),
    new_jvm = toroa(path("new-", seed), stan),
    whole_run_seconds = whole_run[1],
    whole_run_over_stan = whole_run[1] / stan[["seconds"]],
    peak_mb = whole_run[2] * 1024 / 1e6
  )
}

rounds <- sapply(seq_len(as.integer(arguments[2])), measure)
colnames(rounds) <- paste("seed", seq_len(ncol(rounds)))
print(noquote(formatC(rounds, digits = 3, format = "fg", big.mark = ",")), right = TRUE)

verdict <- function(what, value, target, met) {
  cat(sprintf("%-64s %7s   target %-13s %s\n", what, format(signif(value, 3)), target, if (met) "met" else "MISSED"))
}
speed <- function(where, side, target) {
  ratio <- median(rounds[paste0(side, ".ratio"), ])
  verdict(paste("Effective draws a second, times Stan's,", where), ratio, paste("at least", target), ratio >= target)
}
cat("\n")
speed("in a running service", "service", 100)
speed("in a new JVM", "new_jvm", 100)
divergences <- sum(rounds[c("service.divergences", "new_jvm.divergences"), ])
verdict("Divergences", divergences, "none", divergences == 0)
failures <- sum(!rounds[c("service.converged", "new_jvm.converged"), ])
verdict("Fits that did not converge", failures, "none", failures == 0)
if (basename(work) == "example") {
  whole <- median(rounds["whole_run_over_stan", ])
  memory <- max(rounds["peak_mb", ])
  verdict("Whole run, as a share of Stan's sampling", whole, "at most 0.1", whole <= 0.1)
  verdict("Peak resident memory, MB (largest)", memory, "under 300", memory < 300)
}
