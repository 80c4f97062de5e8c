# Simulates a project with ten times the fishery groups of the CCSBT example: ten noisy copies of each.
# usage: many-fleets.R EXAMPLE_DIR OUT_DIR
arguments <- commandArgs(trailingOnly = TRUE)
set.seed(1)
dir.create(arguments[2], showWarnings = FALSE, recursive = TRUE)

copies <- function(name) {
  table <- read.csv(file.path(arguments[1], name))
  copy <- rep(1:10, each = nrow(table))
  table <- table[rep(seq_len(nrow(table)), 10), ]
  table$fishery_group <- paste(table$fishery_group, copy)
  table
}
save <- function(table, name) write.csv(table, file.path(arguments[2], name), row.names = FALSE)

observed <- copies("overlap-observed.csv")
total <- copies("overlap-total.csv")
captures <- copies("captures.csv")

# Each copy fishes a little differently, and catches birds at its own rate.
noise <- function(keys, all_keys, sd) setNames(rlnorm(length(all_keys), 0, sd), all_keys)[keys]
pair <- function(table) paste(table$fishery_group, table$species)
grounds <- noise(pair(total), pair(total), 0.3)
observed$overlap <- observed$overlap * grounds[pair(observed)]
total$overlap <- total$overlap * grounds

rate <- noise(captures$fishery_group, unique(captures$fishery_group), 0.5)
birds <- function(count) rpois(length(count), count * rate)
unknown <- birds(captures$n_captures - captures$n_captures_alive - captures$n_captures_dead)
captures$n_captures_alive <- birds(captures$n_captures_alive)
captures$n_captures_dead <- birds(captures$n_captures_dead)
captures$n_captures <- unknown + captures$n_captures_alive + captures$n_captures_dead

save(observed, "overlap-observed.csv")
save(total, "overlap-total.csv")
save(captures, "captures.csv")
writeLines(c("kind: sefra", "name: simulated", "first_year: 2012", "last_year: 2023"),
           file.path(arguments[2], "toroa.yaml"))
