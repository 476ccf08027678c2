package org.borrowkit.api;

import java.util.List;

/** An arm whose result is a count with a single mode, and with mean θ × size. */
public interface CountArmModel extends ArmModel {
  /** Returns the greatest possible count: infinite if there is none. */
  double maxCount(double size);

  /** Returns P(count + 1) / P(count), for a θ inside its range and a count below the greatest. */
  double probabilityRatio(int count, double theta, double size);

  @Override
  default double estimate(ArmData data) {
    return data.result() / data.size();
  }

  @Override
  default ArmData pool(List<ArmData> studies) {
    return new ArmData(
        studies.stream().mapToDouble(ArmData::result).sum(),
        studies.stream().mapToDouble(ArmData::size).sum());
  }
}
