# Sets Toroa's capture-recapture fits beside TMB's. It fails if they do not agree.
work <- commandArgs(trailingOnly = TRUE)[1]

toroa <- function(name) {
  folders <- Sys.glob(file.path(work, paste0(name, "-fit-*")))
  runs <- lapply(file.path(folders, "run.json"), function(file) jsonlite::read_json(file)$fits)
  fits <- unlist(runs, recursive = FALSE)
  list(
    seconds = median(vapply(fits, `[[`, 0, "seconds")),
    first = median(vapply(runs, function(run) run[[1]]$seconds, 0)),
    histories = fits[[1]]$distinct_histories,
    minus_2_log_likelihood = read.csv(file.path(folders[1], "models.csv"))$minus_2_log_likelihood[1],
    survival = read.csv(file.path(folders[1], "estimates.csv"))[1, ]
  )
}

for (name in c("geese", "albatross")) {
  peer_file <- file.path(work, "..", "tmb", paste0(name, ".json"))
  if (!dir.exists(file.path(work, name))) next
  peer <- jsonlite::read_json(peer_file)
  own <- toroa(name)
  cat(sprintf(
    "%s: TMB %.4f s (%d threads), Toroa %.4f s, ratio %.1f (target 10)\n",
    name, peer$seconds, peer$threads, own$seconds, peer$seconds / own$seconds
  ))
  cat(sprintf(
    "  -2 log L %.3f and %.3f; first survival %.5f (se %.5f) and %.5f (se %.5f)\n",
    peer$minus_2_log_likelihood, own$minus_2_log_likelihood, peer$survival, peer$se,
    own$survival$estimate, own$survival$se
  ))
  if (own$first != own$seconds) {
    cat(sprintf("  the first fit of each submission: %.4f s, ratio %.1f\n", own$first, peer$seconds / own$first))
  }
  stopifnot(
    abs(peer$minus_2_log_likelihood - own$minus_2_log_likelihood) < 0.01,
    abs(peer$survival - own$survival$estimate) < 0.05 * peer$se,
    abs(peer$se / own$survival$se - 1) < 0.01
  )
}

small <- toroa("albatross")
large <- toroa("many")
cat(sprintf(
  "ten times the birds: %.1f times the distinct histories (%d), %.1f times the time (%.2f s)\n",
  large$histories / small$histories, large$histories, large$seconds / small$seconds, large$seconds
))
