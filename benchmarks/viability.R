# The Balearic shearwater's baseline in vectorised R, beside Toroa's; and a what-if beside Stan's sampling.
# usage: viability.R WORK_DIR
work <- commandArgs(trailingOnly = TRUE)[1]
figures <- function(file) unlist(as.data.frame(t(read.table(file.path(work, file), row.names = 1))))
toroa <- figures("toroa.txt")
stan <- read.table(file.path(work, "stan.txt"), row.names = 1)["sampling_seconds", 1]
trajectories <- 10000
years <- 100

beta <- function(mean, sd) {
  precision <- mean * (1 - mean) / sd^2 - 1
  rbeta(trajectories, mean * precision, (1 - mean) * precision)
}

# Each stage is a vector over trajectories.
next_year <- function(n, rate, success) {
  adults <- (n[[6]] + n[[7]]) * rate$adult
  recruits <- (n[[2]] * rate$r3 + n[[3]] * rate$r4 + n[[4]] * rate$r5 + n[[5]]) * rate$adult
  list(
    n[[6]] * 0.5 * success * rate$young, n[[1]] * rate$young, n[[2]] * rate$adult * (1 - rate$r3),
    n[[3]] * rate$adult * (1 - rate$r4), n[[4]] * rate$adult * (1 - rate$r5),
    recruits + adults * (1 - rate$rest), adults * rate$rest
  )
}

means <- list(adult = 0.809, young = 0.434, rest = 0.261, r3 = 0.030, r4 = 0.243, r5 = 0.431)
errors <- c(0.013, 0.043, 0.063, 0.045, 0.122, 0.155)
mean_matrix <- sapply(1:7, function(stage) unlist(next_year(as.list(diag(7)[, stage]), means, 0.665)))
stable <- abs(eigen(mean_matrix)$vectors[, 1])

project <- function() {
  rate <- Map(beta, means, errors)
  n <- as.list(11890 * stable / sum(stable))
  sizes <- matrix(11890, trajectories, years + 1)
  extinct_in <- rep(NA_integer_, trajectories)
  for (year in seq_len(years)) {
    n <- next_year(n, rate, beta(0.665, 0.134))
    size <- Reduce(`+`, n)
    sizes[, year + 1] <- size
    extinct_in[size < 1 & is.na(extinct_in)] <- year
  }
  list(sizes = sizes, extinct_in = extinct_in)
}

set.seed(1)
seconds <- median(replicate(20, system.time(project())[["elapsed"]])[-(1:5)])
log_size <- log(project()$sizes[, years + 1])
error <- sqrt((var(log_size) + toroa[["sd_log_size"]]^2) / trajectories)
if (abs(mean(log_size) - toroa[["mean_log_size"]]) > 4 * error) stop("The two projections disagree.")

print(noquote(formatC(c(toroa, r_projection = seconds, stan_sampling = stan), digits = 3, format = "fg")))
verdict <- function(what, value, target, met) {
  cat(sprintf("%-50s %7s   target %-14s %s\n", what, format(signif(value, 3)), target, if (met) "met" else "MISSED"))
}
speed <- seconds / toroa[["projection_on_2"]]
share <- toroa[["what_if"]] / stan
cat("\n")
verdict("Projection, times R's speed", speed, "at least 5", speed >= 5)
verdict("A what-if, as a share of Stan's sampling", share, "at most 0.01", share <= 0.01)
