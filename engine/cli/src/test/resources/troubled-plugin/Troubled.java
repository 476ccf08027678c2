import java.io.File;
import org.borrowkit.api.*;

/**
 * Pools, but always fails with 40 controls. With 30 it runs out of memory if the system property
 * trouble.file names a file, once, or a folder with something in it, every time.
 */
public final class Troubled implements PriorFactory {
  public String id() {
    return "troubled";
  }

  public String help() {
    return "For tests of a cluster.";
  }

  public Prior create(Settings settings, PriorContext context) {
    return observed -> {
      File trouble = new File(System.getProperty("trouble.file", "no trouble"));
      if (observed.size() == 30 && (trouble.delete() || trouble.isDirectory())) {
        throw new OutOfMemoryError("Java heap space");
      }
      if (observed.size() == 40) {
        throw new IllegalStateException("cannot do 40");
      }
      return context.pooledPrior();
    };
  }
}
