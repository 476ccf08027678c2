\name{open_report}
\alias{open_report}
\alias{print.borrowkit_results}
\alias{plot.borrowkit_results}
\title{Look at Results}
\description{
\code{print} shows the methods head to head. \code{plot} draws the type I error, and the power at up
to three effects, against the true control value; for a single control value or one sample it draws
the power against the effect. \code{open_report} shows every table and figure in a browser.
}
\usage{
open_report(results, browser = getOption("browser"))

\method{print}{borrowkit_results}(x, ...)

\method{plot}{borrowkit_results}(x, methods = NULL, ...)
}
\arguments{
  \item{results, x}{What \code{\link{run_study}} returned.}
  \item{browser}{As for \code{\link[utils]{browseURL}}.}
  \item{methods}{The names of the methods to draw; by default all.}
  \item{...}{For \code{plot}, graphical parameters of each panel, such as \code{ylim} in per cent.}
}
\value{
Invisibly, the path of the report from \code{open_report}, and \code{x} from the others.
}
