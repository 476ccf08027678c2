import java.util.List;
import org.borrowkit.api.*;
import org.borrowkit.api.measure.*;

/** The type I error without conflict, in a table whose name the engine came to use. */
public final class OldMeasure implements MeasureFactory {
  public String id() {
    return "old-measure";
  }

  public String help() {
    return "A measure of release 1.0.";
  }

  public Measure create(Settings settings) {
    return method ->
        Table.builder(
                "looks", "The old measure", List.of(Column.probability("old_error", "Old error")))
            .row(
                method.rejectionProbability(
                    method.noConflictControl(), method.hypothesis().margin()))
            .build();
  }
}
