# Sets the time from a submission to updated risk beside Stan's sampling time, and its growth beside that of the strata.
# usage: stream.R WORK_DIR
work <- commandArgs(trailingOnly = TRUE)[1]
stan <- read.table(file.path(work, "stan.txt"), row.names = 1)["sampling_seconds", 1]
toroa <- t(read.csv(file.path(work, "toroa.csv")))
growth <- toroa[, 2] / toroa[, 1]

shown <- cbind(smaller = toroa[, 1], larger = toroa[, 2])
print(noquote(formatC(shown, digits = 3, format = "fg", big.mark = ",")), right = TRUE)
cat(sprintf("\nStan's sampling took %.1f s.\n\n", stan))

verdict <- function(what, value, most) {
  met <- if (value <= most) "met" else "MISSED"
  cat(sprintf("%-56s %7s   target at most %-6s %s\n", what, format(signif(value, 3)), format(signif(most, 3)), met))
}
for (size in 1:2) {
  what <- sprintf("95th percentile over Stan's time, at %d submissions", toroa["submissions", size])
  verdict(what, toroa["p95_seconds", size] / stan, 0.1)
}
grown <- c(
  p95_seconds = "the 95th percentile",
  live_heap_mb = "the live heap",
  peak_resident_mb = "peak resident memory",
  ready_seconds = "the restart, to ready",
  first_result_seconds = "the restart, to the first new result"
)
for (measure in names(grown)) verdict(paste("Growth of", grown[measure]), growth[measure], growth["strata"])
