# Fits a MARK file with TMB from one start, standard errors included, and writes the result to WORK as JSON.
# usage: Rscript recapture.R WORK geese|albatross FILE ROUNDS
args <- commandArgs(trailingOnly = TRUE)
here <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
source_file <- file.path(args[1], "recapture.cpp")
library_file <- TMB::dynlib(file.path(args[1], "recapture"))
if (!file.exists(library_file) || file.mtime(library_file) < file.mtime(file.path(here, "recapture.cpp"))) {
  file.copy(file.path(here, "recapture.cpp"), source_file, overwrite = TRUE)
  TMB::compile(source_file, flags = "-O2 -g0", openmp = TRUE, framework = "TMBad")
}
dyn.load(library_file)

rows <- strsplit(trimws(sub(";.*", "", grep("^[0-9]", readLines(args[3]), value = TRUE))), " +")
histories <- do.call(rbind, lapply(rows, function(row) as.integer(strsplit(row[1], "")[[1]])))
is_geese <- args[2] == "geese"
data <- list(
  is_geese = as.integer(is_geese),
  histories = histories,
  marked = apply(histories > 0, 1, which.max) - 1L,
  counts = as.numeric(vapply(rows, `[`, "", 2))
)
# As in Toroa, the two classes start apart.
start <- if (is_geese) numeric(12) else c(0, 1, numeric(9 + 4 * ncol(histories)))

fit <- function(threads) {
  TMB::openmp(threads, DLL = "recapture")
  began <- Sys.time()
  model <- TMB::MakeADFun(data, list(b = start), DLL = "recapture", silent = TRUE)
  best <- nlminb(model$par, model$fn, model$gr, control = list(eval.max = 5000, iter.max = 5000))
  report <- TMB::sdreport(model, par.fixed = best$par)
  seconds <- as.numeric(Sys.time() - began, units = "secs")
  survival <- plogis(best$par[[1]])
  TMB::FreeADFun(model)
  list(
    seconds = seconds, threads = threads, minus_2_log_likelihood = 2 * best$objective, survival = survival,
    se = survival * (1 - survival) * sqrt(report$cov.fixed[1, 1])
  )
}

# TMB is given whichever suits it better, one thread or two.
medians <- lapply(1:2, function(threads) {
  fits <- replicate(as.integer(args[4]), fit(threads), simplify = FALSE)
  fits[[order(vapply(fits, `[[`, 0, "seconds"))[ceiling(length(fits) / 2)]]]
})
jsonlite::write_json(
  medians[[which.min(vapply(medians, `[[`, 0, "seconds"))]], file.path(args[1], paste0(args[2], ".json")),
  auto_unbox = TRUE, digits = NA
)
