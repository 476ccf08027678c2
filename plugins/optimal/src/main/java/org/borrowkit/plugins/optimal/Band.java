package org.borrowkit.plugins.optimal;

/** The monotone regions that hold a narrowest one and lie within a widest. Never changed. */
final class Band {
  final int[] narrowest;
  final int[] widest;

  Band(int[] narrowest, int[] widest) {
    this.narrowest = narrowest;
    this.widest = widest;
  }

  int rows() {
    return narrowest.length;
  }

  /** Returns the regions in which a result succeeds. */
  Band with(int row, int count) {
    int[] grown = narrowest.clone();
    for (int worse = 0; worse <= row; worse++) {
      grown[worse] = Math.min(grown[worse], count);
    }
    return new Band(grown, widest);
  }

  /** Returns the regions in which a result fails. */
  Band without(int row, int count) {
    int[] shrunk = widest.clone();
    for (int better = row; better < shrunk.length; better++) {
      shrunk[better] = Math.max(shrunk[better], count + 1);
    }
    return new Band(narrowest, shrunk);
  }
}
