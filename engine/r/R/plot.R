# Type I error and power, in the colours of the report.

colours <- c("#222222", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")

plot.borrowkit_results <- function(x, methods = NULL, ...) {
  if (!is.null(x[["sweep"]])) fail("A sweep has many designs: plot its tables yourself, or see open_report().")
  design <- x[["design"]]
  all_methods <- x[["summary"]]$method
  if (is.null(methods)) methods <- all_methods
  if (!all(methods %in% all_methods)) fail("The methods are: ", paste(all_methods, collapse = ", "), ".")
  methods <- intersect(methods, x[["oc"]]$method)
  if (length(methods) == 0) fail("These methods failed, and have nothing to plot.")
  index <- match(methods, all_methods) - 1
  style <- list(col = colours[index %% length(colours) + 1], lty = index %% 5 + 1)
  panels <- panels_of(x)

  columns <- min(3, length(methods))
  rows <- ceiling(length(methods) / columns)
  old <- graphics::par(c("mfrow", "mar", "oma", "las", "cex"))
  on.exit(graphics::par(old))
  graphics::par(mfrow = c(ceiling(length(panels) / 2), min(2, length(panels))), mar = c(4.1, 4.1, 2.1, 1.1), oma = c(rows + 0.5, 0, 0, 0), las = 1)
  for (panel in panels) {
    curves <- panel$rows[panel$rows$method %in% methods, ]
    frame <- list(
      x = range(curves[[panel$x]]), y = 100 * range(0, design$alpha, curves$reject), type = "n", bty = "l",
      main = panel$title, xlab = panel$label, ylab = "Probability of success (%)", cex.main = 1
    )
    do.call(graphics::plot, utils::modifyList(frame, list(...)))
    graphics::abline(h = if (panel$has_null) 100 * design$alpha, v = panel$mark, col = "grey60", lty = 3)
    for (i in seq_along(methods)) {
      curve <- curves[curves$method == methods[i], ]
      curve <- curve[order(curve[[panel$x]]), ]
      graphics::lines(curve[[panel$x]], 100 * curve$reject, col = style$col[i], lty = style$lty[i], lwd = 2)
    }
  }
  graphics::legend(
    graphics::grconvertX(0.5, "ndc"), graphics::grconvertY(0, "ndc"), methods, xjust = 0.5, yjust = 0,
    col = style$col, lty = style$lty, lwd = 2, ncol = columns, bty = "n", xpd = NA, cex = 0.9
  )
  invisible(x)
}

# A panel for the margin and each of the first effects. One control value, as for one sample, gives no such curve.
panels_of <- function(results) {
  oc <- results[["oc"]]
  design <- results[["design"]]
  if (length(unique(oc$control)) == 1) {
    return(list(list(
      rows = results[["power-curve"]], x = "effect", title = "Power against the effect", label = "True effect",
      has_null = TRUE, mark = design$margin
    )))
  }
  lapply(utils::head(unique(c(design$margin, oc$effect)), 4), function(effect) {
    is_null <- (if (design$better == "higher") 1 else -1) * (effect - design$margin) <= 0
    title <- if (effect == design$margin) "Type I error" else paste(if (is_null) "False success" else "Power", "at an effect of", signif(effect, 4))
    list(
      rows = oc[oc$effect == effect, ], x = "control", title = title, label = "True control value",
      has_null = is_null, mark = design$no_conflict_control
    )
  })
}
