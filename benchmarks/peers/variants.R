#!/usr/bin/env Rscript
# Fits variants.stan to each row of FIXTURES/variants.csv that has no summaries yet, and writes them to FIXTURES/NAME.csv.
# usage: variants.R FIXTURES SOUTHERN_OCEAN_RESULTS     the second is where `toroa run` wrote that example's overlap
suppressMessages({library(rstan); library(posterior)})
arg <- commandArgs(TRUE); here <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))); root <- file.path(here, "../..")
source(file.path(here, "variants-input.R")); source(file.path(here, "variants-loo.R"))
chains <- 4; draws <- 8000; n <- chains * draws
stan_file <- file.path(here, "variants.stan"); cache <- file.path(dirname(tempdir()), paste0("sefra-", tools::md5sum(stan_file), ".rds"))
if (!file.exists(cache)) saveRDS(stan_model(stan_file, boost_lib = "/usr/include"), cache)
model <- readRDS(cache)
basis <- function(size) { h <- contr.helmert(size); sweep(h, 2, sqrt(colSums(h^2)), "/") }

prepare <- function(variant) {
  pairs <- strsplit(strsplit(variant$settings, "; ")[[1]], "="); given <- setNames(sapply(pairs, `[`, 2), sapply(pairs, `[`, 1))
  setting <- function(key, default) if (key %in% names(given)) as(type.convert(sub("^true$", "TRUE", given[[key]]), as.is = TRUE), class(default)) else default
  x <- read_example(variant$example, arg[2]); first <- setting("first_year", x$years[1]); last <- setting("last_year", x$years[2])
  starts <- c(first, setting("model.time_blocks", numeric(0))); ends <- c(starts[-1] - 1, last)
  periods <- ifelse(starts == ends, starts, paste0(starts, "-", ends)); dropped <- strsplit(variant$unobserved, " ")[[1]]
  nb <- setting("model.distribution", "poisson") == "negative_binomial"; by_year <- nb || setting("model.by_year", FALSE)
  place <- function(t, watched) {
    t <- t[(is.na(t$year) | (t$year >= first & t$year <= last)) & !(watched & t$fishery_group %in% dropped), ]
    t$unit <- if (length(starts) > 1) paste(t$fishery_group, periods[findInterval(t$year, starts)], sep = ",") else t$fishery_group
    t$stratum <- if (by_year) paste(t$fishery_group, t$year, sep = ",") else t$unit; t
  }
  observed <- place(x$observed, TRUE); captures <- place(x$captures, TRUE); total <- place(x$total, FALSE)

  sp <- biology("species"); sp <- sp[sp$code %in% total$species, ]; sp$all <- "all"; sp$species <- sp$code
  sp$species_group <- sp[[setting("model.catchability_by", "species_group")]]
  for (key in grep("^model.species_groups", names(given), value = TRUE)) sp$species_group[sp$code %in% strsplit(given[[key]], ", ")[[1]]] <- sub(".*[.]", "", key)
  kinds <- biology("capture-codes"); kinds$resolution[kinds$resolution %in% c("species", "complex")] <- "subgenus"
  levels <- c("subgenus", "genus", "family", "class"); levels <- levels[match(setting("model.resolution", "genus"), levels):4]
  code_of <- sapply(levels, function(r) sapply(sp$code, function(s) kinds$code[kinds$resolution == r & grepl(s, kinds$species)]))
  codes <- unique(as.vector(code_of)); members <- lapply(codes, function(k) sp$code[rowSums(code_of == k) > 0]); level <- sapply(codes, function(k) which(colSums(code_of == k) > 0))
  # A code finer than the model's finest moves up to that of its first assessed species.
  moved_up <- function(k) if (k %in% codes) k else code_of[intersect(c(k, unlist(strsplit(kinds$species[kinds$code == k], " "))), sp$code)[1], 1]
  captures$code <- sapply(captures$code, moved_up)
  strata <- unique(observed[observed$at_large > 0, c("stratum", "unit", "fishery_group")]); units <- unique(strata$unit); fleets <- unique(strata$fishery_group)
  sums <- function(value, row, rows, column, columns) unname(tapply(value, list(factor(row, rows), factor(column, columns)), sum, default = 0))
  birds <- function(value) sums(value, captures$stratum, strata$stratum, captures$code, codes)
  stopifnot(sum(birds(captures$n)) == sum(captures$n))
  cumulative <- setting("model.likelihood", "empirical") == "cumulative"
  within <- outer(seq_along(codes), seq_along(codes), Vectorize(function(j, k) level[j] <= level[k] && all(members[[j]] %in% members[[k]])))
  priors <- biology("priors"); prior <- function(p) { t <- priors[priors$parameter == p, ]; t[match(sp$code, t$species), ] }
  np <- prior("n_breeding_pairs"); pb <- prior("p_breeding"); weibull <- np$distribution == "weibull"; beta <- pb$distribution == "beta"
  groups <- unique(sp$species_group); pi_by <- sp[[setting("model.pi_by", "genus")]]; pi_groups <- unique(pi_by)
  data <- list(S = nrow(sp), F = length(fleets), U = length(units), N = nrow(strata), Z = length(groups), G = length(pi_groups), K = length(codes), R = length(levels),
    cumulative = as.integer(cumulative), negative_binomial = as.integer(nb), species_effects = as.integer(setting("model.species_effects", FALSE)),
    log_q_mean = setting("model.log_q_mean", 0), log_q_sd = setting("model.log_q_sd", 0),
    fleet = match(strata$fishery_group[match(units, strata$unit)], fleets), unit = match(strata$unit, units),
    group = match(sp$species_group, groups), pi_group = match(pi_by, pi_groups), code = matrix(match(code_of, codes), nrow(sp)),
    at_large = sums(observed$at_large, observed$stratum, strata$stratum, observed$species, sp$code), nesting = sums(observed$nesting, observed$stratum, strata$stratum, observed$species, sp$code),
    counted = if (cumulative) birds(captures$n) %*% within else birds(captures$n), alive = birds(captures$alive), known = birds(captures$alive + captures$dead),
    pairs_family = 1 + weibull, pairs1 = np$par1, pairs2 = np$par2, breed_family = 2 - beta, breed1 = pb$par1, breed2 = pb$par2,
    pairs_mid = ifelse(weibull, log(np$par2), log(np$par1) - np$par2^2 / 2), pairs_scale = ifelse(weibull, 1.28 / np$par1, np$par2),
    breed_mid = qlogis(pb$par1), breed_scale = ifelse(beta, 1 / sqrt(pb$par2 * pb$par1 * (1 - pb$par1)), pb$par2 / (pb$par1 * (1 - pb$par1))),
    unit_basis = basis(length(units)), fleet_basis = basis(length(fleets)), group_basis = basis(length(groups)))
  mget(setdiff(ls(), "x"))
}

# A new row of a draws × rows × columns array, from the spread among its rows, which are of this many fleets.
another_row <- function(y, fleets) t(apply(y, 1, function(table) {
  share <- fleets / nrow(table); columns <- ncol(table); effect <- rowMeans(table) - mean(table); residual <- table - outer(effect, colMeans(table), "+")
  own <- rnorm(columns); between <- (1 + share * sum(effect^2)) / fleets; within <- (1 + share * sum(residual^2)) / (1 + (fleets - 1) * (columns - 1))
  colMeans(table) + sqrt(1 + 1 / fleets) * (sqrt(between) * rnorm(1) + sqrt(within) * (own - mean(own)))
}))

describe <- function(table, key, v) {
  m <- matrix(v, draws); probs <- c(.5, .025, .975)
  figures <- c(mean(v), sd(v), quantile(v, probs), mcse_mean(m), mcse_quantile(m, probs), ess_bulk(m), ess_tail(m))
  data.frame(table, key, t(setNames(signif(figures, 5), c("mean", "sd", "median", "lower", "upper", paste0("mcse_", c("mean", "median", "lower", "upper")), "bulk_ess", "tail_ess"))))
}

summarise <- function(p, x) with(p, {
  classes <- if (data$species_effects) seq_len(data$S) else match(groups, sp$species_group); class_of <- if (data$species_effects) classes else data$group
  fished <- unique(total[c("unit", "fishery_group")]); years <- last - first + 1; out <- list(); add <- function(...) out[[length(out) + 1]] <<- describe(...)
  of_fleet <- function(f, key, default) setting(paste0("model.fleets.", f, ".", key), setting(paste0("model.", key), default))
  seen <- lost <- guessed <- matrix(0, n, data$S); adults <- 2 * x$pairs / x$p_breeding
  for (f in unique(fished$fishery_group)) {
    source <- of_fleet(f, "proxy", f); psi <- if (source %in% fleets) x$psi[, match(source, fleets), ] else plogis(another_row(qlogis(x$psi), length(fleets)))
    for (z in seq_along(groups)) add("live-capture", paste(f, groups[z], sep = ","), psi[, z])
    spread <- of_fleet(f, "cryptic_multiplier_sd", .186); omega <- of_fleet(f, "post_release_survival", .01)
    cryptic <- matrix(rlnorm(length(psi), log(of_fleet(f, "cryptic_multiplier", 1.42)) - spread^2 / 2, spread), n)[, data$group]; psi <- psi[, data$group]
    delayedAssign("unobserved_q", exp(another_row(log(x$q[, , classes]), length(fleets))))  # one draw serves all of its time blocks
    for (u in fished$unit[fished$fishery_group == f]) {
      like <- sub(f, source, u, fixed = TRUE); q <- if (like %in% units) x$q[, match(like, units), classes] else unobserved_q
      for (z in seq_along(classes)) add("catchability", paste(u, (if (data$species_effects) sp$code else groups)[z], sep = ","), q[, z])
      exposure <- function(value) rep(as.vector(sums(value, total$unit, u, total$species, sp$code)), each = n)
      caught <- q[, class_of] * adults * (exposure(total$at_large) - x$p_breeding * exposure(total$nesting))
      seen <- seen + caught * (1 - psi * omega); lost <- lost + caught * (1 - psi) * (cryptic - 1)
      if (!u %in% units) guessed <- guessed + caught * (psi * (1 - omega) + (1 - psi) * cryptic)
    }
  }
  age <- prior("age_breeding"); survival <- prior("adult_survival")
  for (s in seq_len(data$S)) {
    deaths <- (rpois(n, pmax(0, seen[, s] + lost[, s] - guessed[, s])) + guessed[, s]) / years
    a <- rlnorm(n, log(age$par1[s]) - age$par2[s]^2 / 2, age$par2[s]); surv <- runif(n, survival$par1[s], survival$par2[s])
    lambda <- rep(1.05, n); for (i in 1:100) lambda <- exp(1 / (a + surv / (lambda - surv)))
    growth <- log(lambda) * adults[, s]
    risk <- list(deaths = deaths, cryptic_deaths = pmax(0, lost[, s]) / years, max_growth = growth, relative_mortality = deaths / growth,
      risk_ratio = deaths / (setting("model.phi", 1) * growth / 2), observable_relative_mortality = deaths * seen[, s] / (seen[, s] + lost[, s]) / growth)
    for (quantity in names(risk)) add("risk", paste(sp$code[s], quantity, sep = ","), risk[[quantity]])
  }
  for (name in intersect(names(x), c("species_effect_sd", "clustering", "year_cv"))) add("dispersion", name, x[[name]])
  do.call(rbind, out)
})

variants <- read.csv(file.path(arg[1], "variants.csv"), colClasses = "character")
for (variant in split(variants, seq_len(nrow(variants)))) {
  path <- function(suffix) file.path(arg[1], paste0(variant$name, suffix, ".csv"))
  if (file.exists(path(""))) next
  set.seed(1); p <- prepare(variant)
  kept <- c("q", "psi", "share", "pairs", "p_breeding", if (p$data$species_effects) "species_effect_sd", if (p$nb) c("clustering", "year_cv"))
  fit <- sampling(model, p$data, chains = chains, warmup = 1000, iter = 1000 + draws, seed = 1, refresh = 0, pars = kept, control = list(adapt_delta = 0.9))
  # In order of chain and iteration, which the Monte Carlo errors need.
  x <- lapply(setNames(kept, kept), function(name) array(as.array(fit, pars = name), c(n, fit@par_dims[[name]])))
  worst <- max(apply(as.array(fit), 3, posterior::rhat))
  cat(variant$name, ": largest R-hat ", round(worst, 4), ", divergences ", get_num_divergent(fit), ", seconds ", round(sum(get_elapsed_time(fit))), "\n", sep = "")
  stopifnot(worst < 1.01)
  if (variant$name %in% c("negative-binomial", "cumulative")) write_loo(p, x, path)
  write.csv(summarise(p, x), path(""), row.names = FALSE)
}
