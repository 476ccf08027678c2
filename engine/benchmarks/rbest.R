# Times an installed RBesT on the workloads of the JMH benchmark AgainstRbest.
#
#   Rscript rbest.R            all four, in a warm process; prints the median of three runs
#   Rscript rbest.R once       loads RBesT and computes the normal workload once, to time from outside
#
# Each workload also prints a result, to compare with Borrowkit's.
suppressPackageStartupMessages(library(RBesT))
options(mc.cores = 1)

treatment_better <- decision2S(0.975, 0, lower.tail = FALSE)

normal <- function() {
  control <- mixnorm(c(0.7, 0, 1 / sqrt(10)), c(0.3, 0, 1), sigma = 1)
  treatment <- mixnorm(c(1, 0, 1000), sigma = 1)
  reject <- oc2S(treatment, control, 20, 20, treatment_better, sigma1 = 1, sigma2 = 1)
  theta <- seq(-2, 2, by = 0.02)
  max(reject(c(theta, theta + 0.886), c(theta, theta))[seq_along(theta)])
}

binomial <- function(patients, effects) {
  control <- mixbeta(c(0.7, 65.5, 35.5), c(0.3, 0.5, 0.5))
  reject <- oc2S(mixbeta(c(1, 0.5, 0.5)), control, patients, patients, treatment_better)
  points <- expand.grid(control = 0:100, effect = effects * 100)
  points <- points[points$control + points$effect <= 100, ]
  max(reject((points$control + points$effect) / 100, points$control / 100)[1:101])
}

map <- function() {
  # Eight placebo arms, from Baeten et al., Lancet 2013; 382: 1705.
  arms <- data.frame(
    study = 1:8,
    n = c(107, 44, 51, 39, 139, 20, 78, 35),
    r = c(23, 12, 19, 9, 39, 6, 9, 10)
  )
  draws <- gMAP(
    cbind(r, n - r) ~ 1 | study,
    family = stats::binomial, data = arms, tau.dist = "HalfNormal", tau.prior = 1, beta.prior = 2
  )
  summary(automixfit(draws))[["mean"]]
}

report <- function(name, result_name, workload) {
  quietly <- function() suppressWarnings(suppressMessages(workload()))
  result <- quietly()
  seconds <- replicate(3, system.time(quietly())[["elapsed"]])
  cat(sprintf("%-13s %7.3f s   %s %.6f\n", name, median(seconds), result_name, result))
}

if (identical(commandArgs(trailingOnly = TRUE), "once")) {
  cat(normal(), "\n")
} else {
  set.seed(1)
  cat("RBesT", format(packageVersion("RBesT")), "\n")
  report("normal", "greatest type I error on the grid", normal)
  report("binomial200", "greatest type I error on the grid", function() binomial(200, c(0, 0.12)))
  report("binomial2000", "greatest type I error on the grid", function() binomial(2000, 0))
  report("map", "prior mean", map)
}
