\name{prior_file}
\alias{prior_file}
\title{A Fitted Prior, for RBesT}
\description{
Finds the file that holds a method's prior as a conjugate mixture, which
\code{RBesT::read_mix_json()} reads. The table \code{mixtures} has the same components, and says how
closely they fit the prior.
}
\usage{
prior_file(results, method)
}
\arguments{
  \item{results}{What \code{\link{run_study}} returned.}
  \item{method}{The name of a method whose prior is proper and fixed.}
}
\value{
The path of the file.
}
