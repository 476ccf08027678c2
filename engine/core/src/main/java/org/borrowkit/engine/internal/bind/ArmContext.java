package org.borrowkit.engine.internal.bind;

import java.util.List;
import org.borrowkit.api.ArmModel;
import org.borrowkit.api.ExternalStudy;
import org.borrowkit.api.PriorContext;
import org.borrowkit.api.SettingsException;

/** What the priors of one arm may depend on. */
record ArmContext(ArmModel arm, List<ExternalStudy> studies, boolean isControl)
    implements PriorContext {
  @Override
  public boolean hasExternalData() {
    return !studies.isEmpty();
  }

  @Override
  public List<ExternalStudy> externalStudies() {
    if (studies.isEmpty()) {
      throw new SettingsException(
          isControl
              ? "needs external data, but the study has no 'external'"
              : "needs external data, which describe the control arm only; for the treatment arm"
                  + " give a prior in full, such as a mixture");
    }
    return studies;
  }
}
