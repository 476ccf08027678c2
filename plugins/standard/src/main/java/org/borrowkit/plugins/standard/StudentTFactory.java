package org.borrowkit.plugins.standard;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Interval;
import org.borrowkit.api.Prior;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Setting;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.distribution.Distribution;
import org.borrowkit.api.distribution.Link;
import org.borrowkit.api.distribution.NumericDistribution;

/** Provides {@code student-t}. */
public final class StudentTFactory implements PriorFactory {
  private static final Setting<Double> MEAN = Setting.number("mean", Interval.ANY, "The centre.");
  private static final Setting<Double> SCALE =
      Setting.number("scale", Interval.POSITIVE, "The scale, in the outcome's units.");
  private static final Setting<Double> DF =
      Setting.number(
          "df", Interval.atLeast(0.5), "The degrees of freedom: fewer give heavier tails.");

  @Override
  public String id() {
    return "student-t";
  }

  @Override
  public String help() {
    return "A heavy-tailed prior for a mean, mostly used as a robust component.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MEAN, SCALE, DF);
  }

  @Override
  public Prior create(Settings settings, PriorContext context) {
    if (context.arm().link() != Link.IDENTITY) {
      throw new SettingsException(
          "student-t ranges over all numbers, so it suits means but not proportions or rates;"
              + " use unit-information or a mixture");
    }
    return FixedPrior.lazy(
        () -> distribution(settings.get(MEAN), settings.get(SCALE), settings.get(DF)));
  }

  private static Distribution distribution(double centre, double scale, double df) {
    DoubleUnaryOperator logKernel =
        theta -> {
          double t = (theta - centre) / scale;
          return -0.5 * (df + 1) * Math.log1p(t * t / df);
        };
    return NumericDistribution.onLink(
            Link.IDENTITY, logKernel, centre - scale, centre, centre + scale)
        .withMoments(
            df > 1 ? centre : Double.NaN, df > 2 ? scale * Math.sqrt(df / (df - 2)) : Double.NaN);
  }
}
