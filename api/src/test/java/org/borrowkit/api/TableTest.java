package org.borrowkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private final Table.Builder builder =
      Table.builder(
          "t", "T", List.of(Column.text("name", "Name").asKey(), Column.number("x", "X")));

  @Test
  void rowsAreFoundByValue() {
    Table table = builder.row("a", 1).row("b", -0.0).row("c", null).build();
    assertThat(table.where("x", 0).rows()).extracting(row -> row.text("name")).containsExactly("b");
    assertThat(table.where("name", "c").rows().get(0).number("x")).isNaN();
  }

  @Test
  void aNumberThatIsNotFiniteIsRefused() {
    assertThatThrownBy(() -> builder.row("a", Double.NaN)).hasMessageContaining("cannot hold NaN");
  }

  @Test
  void aNameCannotLeaveTheResultFolder() {
    assertThatThrownBy(() -> Table.builder("../x", "", List.of()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
