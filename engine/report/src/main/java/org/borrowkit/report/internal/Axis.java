package org.borrowkit.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borrowkit.api.Column;

/** One axis of a figure. The script {@code axes.js} reads it. */
final class Axis {
  private final Map<String, Object> json = new HashMap<>();
  private final boolean percent;

  private Axis(String label, boolean percent) {
    this.percent = percent;
    json.put("label", label);
    json.put("percent", percent);
  }

  static Axis number(String label) {
    return new Axis(label, false);
  }

  static Axis percent(String label) {
    return new Axis(label, true);
  }

  static Axis of(Column column) {
    return new Axis(column.label(), column.type() == Column.Type.PROBABILITY);
  }

  /** Returns an axis of names; a point's coordinate is the position of its name. */
  static Axis names(String label, List<String> names) {
    Axis axis = number(label);
    axis.json.put("names", names);
    return axis;
  }

  Axis from(double min) {
    json.put("min", min);
    return this;
  }

  Axis to(double max) {
    json.put("max", max);
    return this;
  }

  /** Makes the axis logarithmic, with ticks at the origin, its double, its quadruple and so on. */
  Axis doublingFrom(double origin) {
    json.put("doubling", origin);
    return this;
  }

  /** Limits what is in view at first; NaN leaves a side open. The reader can lift the limits. */
  void frame(double min, double max) {
    json.put("frame", List.of(min, max));
  }

  String format(double value) {
    return percent ? Words.level(value) : Words.number(value);
  }

  Map<String, Object> toJson() {
    return json;
  }
}
