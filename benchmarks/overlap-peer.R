# The overlap benchmark's peer, with data.table. Prints the seconds taken once the tables are loaded.
# usage: overlap-peer.R PROJECT OUT
library(data.table)
setDTthreads(2)
arguments <- commandArgs(trailingOnly = TRUE)

read_all <- function(prefix) {
  files <- list.files(arguments[1], paste0("^", prefix), full.names = TRUE)
  setNames(lapply(files, fread, showProgress = FALSE), gsub(paste0(prefix, "|[.]csv"), "", basename(files)))
}

# Of a 1-degree cell on the WGS84 ellipsoid.
area_km2 <- function(lat) {
  e <- sqrt((2 - 1 / 298.257223563) / 298.257223563)
  zone <- function(s) s / (1 - (e * s)^2) + atanh(e * s) / e
  6378.137^2 * (1 - e^2) * pi / 360 * (zone(sinpi((lat + 0.5) / 180)) - zone(sinpi((lat - 0.5) / 180)))
}

# One integer for a month and cell, so that the join is a look-up in a vector.
slot_of <- function(rows) as.integer((rows$month - 1) * 64800 + (rows$lat + 89.5) * 360 + rows$lon + 180.5)

maps <- read_all("density-")
effort <- rbindlist(read_all("effort-"), idcol = "coverage")
invisible(gc())

start <- proc.time()[["elapsed"]]
areas <- area_km2(seq(-89.5, 89.5))
strata <- c("coverage", "fishery_group", "year", "month")
setkeyv(effort, strata)
fished <- slot_of(effort)
for (code in names(maps)) {
  map <- maps[[code]]
  density <- numeric(12 * 64800)
  totals <- map[, .(birds = sum(value)), keyby = month]$birds
  density[slot_of(map)] <- map$value / totals[map$month] / areas[map$lat + 90.5]
  set(effort, j = code, value = effort$hooks / 1000 * density[fished])
}
sums <- effort[, lapply(.SD, sum), keyby = strata, .SDcols = names(maps)]
sums <- melt(sums, strata, variable.name = "species", value.name = "overlap")
cat(proc.time()[["elapsed"]] - start, "\n")

fwrite(sums, arguments[2])
