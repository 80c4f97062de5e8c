# Sets the time of a population fit beside Stan's sampling time of SEFRA, and shows how it grows with cells and years.
# usage: population.R WORK_DIR
work <- commandArgs(trailingOnly = TRUE)[1]
stan <- read.table(file.path(work, "stan.txt"), row.names = 1)["sampling_seconds", 1]
lines <- read.table(file.path(work, "toroa.txt"))
toroa <- tapply(lines[[2]], lines[[1]], median)

cat(sprintf("Stan's sampling took %.1f s.\n", stan))
cat(sprintf("The first fit of a new JVM took %.2f s and %d gradients.\n", toroa["fit_seconds"], toroa["gradients"]))
gradient <- toroa["gradient_seconds"]
cat(sprintf("Once it is warm, a fit takes %.2f ms for each gradient, errors included.\n\n", 1000 * gradient))

verdict <- function(what, value, most) {
  met <- if (value <= most) "met" else "MISSED"
  cat(sprintf("%-48s %7s   target at most %-5s %s\n", what, format(signif(value, 3)), format(most), met))
}
verdict("The fit's time over Stan's", toroa["fit_seconds"] / stan, 0.1)
# Each target of growth allows a quarter for the noise of timing.
verdict("Growth of a gradient's time, 25 times the cells", toroa["finer_gradient_seconds"] / gradient, 1.25)
verdict("Growth of a gradient's time, 4 times the years", toroa["longer_gradient_seconds"] / gradient, 5)
