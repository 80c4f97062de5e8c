# Makes seasons.csv and sets.csv (both simulated), and what R's glm finds in them. Run it in this folder.
set.seed(1)
save <- function(table, name) write.csv(table, name, row.names = FALSE, quote = FALSE)

seasons <- data.frame(year = 2001:2012, eggs = rpois(12, 60), landings = round(runif(12, 200, 1400)))
seasons$fledged <- rbinom(12, seasons$eggs, plogis(-0.27 + 0.0012 * seasons$landings))
save(seasons, "seasons.csv")

size <- 300
sets <- data.frame(
  hooks = round(runif(size, 500, 1500)),
  distance = round(runif(size, 20, 900)),
  year = sample(2001:2004, size, replace = TRUE),
  month = sample(c(2, 3, 10, 11), size, replace = TRUE),
  light = sample(c("night", "day"), size, replace = TRUE)
)
sets$captures <- with(sets, rpois(
  size,
  hooks * exp(-6 - 0.004 * distance + 0.5 * (year == 2002) + 0.6 * (month == 11) - (light == "night"))
))
save(sets, "sets.csv")

# glm takes its standard errors from the last step but one, so they are exact only once it has fully converged.
tight <- glm.control(epsilon = 1e-14, maxit = 100)
success <- function(terms) glm(update(cbind(fledged, eggs - fledged) ~ 1, terms), binomial, seasons, control = tight)
capture <- function(terms) glm(update(captures ~ offset(log(hooks)), terms), poisson, sets, control = tight)
fits <- list(
  constant = success(~1),
  discards = success(~landings),
  trend = success(~ landings + year),
  mean = capture(~.),
  distance = capture(~ . + distance),
  full = capture(~ . + distance + factor(year) + factor(month) + light)
)
at <- data.frame(landings = 0, hooks = 1, distance = 100, year = 2002, month = 11, light = "day")
save(do.call(rbind, lapply(names(fits), function(model) {
  fit <- fits[[model]]
  predicted <- predict(fit, at, type = "response", se.fit = TRUE)
  data.frame(
    model,
    term = names(coef(fit)),
    estimate = coef(fit),
    se = sqrt(diag(vcov(fit))),
    with_intercept = vcov(fit)[, 1],
    aic = AIC(fit),
    dispersion = sum(residuals(fit, "pearson")^2) / df.residual(fit),
    predicted = unname(predicted$fit),
    predicted_se = unname(predicted$se.fit)
  )
})), "expected.csv")
