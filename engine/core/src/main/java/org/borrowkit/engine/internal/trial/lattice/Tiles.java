package org.borrowkit.engine.internal.trial.lattice;

import java.util.LinkedHashMap;
import java.util.Map;
import org.borrowkit.engine.internal.shared.Failures;

/** A table without end, which is computed tile by tile. */
@FunctionalInterface
public interface Tiles {
  Tile at(int row, int column);

  /** Returns this table with each tile computed once. */
  default Tiles remembered() {
    return remembered(Integer.MAX_VALUE);
  }

  /** Returns this table with the tiles kept that were used last. */
  default Tiles remembered(int most) {
    Map<Long, Tile> known = new LinkedHashMap<>(64, 0.75f, most < Integer.MAX_VALUE);
    return (row, column) -> {
      // An odd multiplier keeps the keys' hash codes apart along the table's diagonals.
      long key = row * 2_654_435_761L + column;
      Tile tile = known.get(key);
      if (tile == null) {
        Failures.stopIfInterrupted();
        tile = at(row, column);
        known.put(key, tile);
        if (known.size() > most) {
          known.remove(known.keySet().iterator().next());
        }
      }
      return tile;
    };
  }
}
