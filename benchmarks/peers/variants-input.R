# Reads an example for variants.R: captures and overlap by fishery group and year, and the built-in biology.
biology <- function(name) read.csv(file.path(root, "readers/src/main/resources/org/toroa/ingest/project", paste0(name, ".csv")))

# The four agencies' files, each in its own form. None of Toroa's readers has a part in this.
southern_ocean_captures <- function(folder) {
  tally <- function(group, year, code, n, alive, dead) data.frame(fishery_group = group, year = as.integer(year), code, n, alive, dead)
  by_status <- function(x, year, code) tally(x$flag, year, code, x$n_captures, x$n_captures * (x$status %in% "alive"), x$n_captures * (x$status %in% "dead"))
  a <- read.csv(file.path(folder, "captures-alpha.csv")); b <- read.csv2(file.path(folder, "captures-bravo.csv"))
  sheet <- read.csv(file.path(folder, "effort-observed-charlie.csv"), quote = ""); d <- read.delim(file.path(folder, "captures-delta.tsv"))
  codes <- grep("^[A-Z]{3}$", names(sheet), value = TRUE)
  rbind(tally(ifelse(a$lat < -40, "Alpha south", "Alpha"), substr(a$date, 1, 4), a$code, a$n_captures, a$n_captures_alive, a$n_captures_dead),
    by_status(b, substr(b$fecha, 7, 10), b$especie), by_status(d, d$year, d$code),
    do.call(rbind, lapply(codes, function(k) tally("Charlie", substr(sheet$date, 1, 4), k, ifelse(is.na(sheet[[k]]), 0, sheet[[k]]), 0, 0))))
}

# Overlap with no month takes the year's mean of each weight.
weighted_overlap <- function(file) {
  x <- read.csv(file); months <- biology("availability"); months$nesting <- months$p_southern * months$p_nest
  weight <- function(w) if (is.null(x$month)) tapply(w, months$species, mean)[x$species] else w[match(paste(x$species, x$month), paste(months$species, months$month))]
  data.frame(x[c("fishery_group", "species")], year = if (is.null(x$year)) NA else x$year,
    at_large = x$overlap * as.vector(weight(months$p_southern)), nesting = x$overlap * as.vector(weight(months$nesting)))
}

read_example <- function(name, southern_ocean_results) {
  folder <- file.path(root, "examples", name); gridded <- name == "southern-ocean"
  overlap <- function(kind) weighted_overlap(file.path(if (gridded) southern_ocean_results else folder, paste0("overlap-", kind, ".csv")))
  captures <- if (gridded) southern_ocean_captures(folder) else with(read.csv(file.path(folder, "captures.csv")),
    data.frame(fishery_group, year = NA, code, n = n_captures, alive = n_captures_alive, dead = n_captures_dead))
  list(captures = captures, observed = overlap("observed"), total = overlap("total"), years = if (gridded) c(2021, 2023) else c(2012, 2023))
}
