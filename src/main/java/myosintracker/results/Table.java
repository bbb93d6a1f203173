package myosintracker.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.InputException;

/** Rows with their columns. Cells are computed when asked for. */
public record Table<R>(String name, List<Column<R>> columns, List<R> rows) {
    public String fileName() {
        return name + ".csv";
    }

    Table<R> with(List<Column<R>> last) {
        return new Table<>(name, Stream.concat(columns.stream(), last.stream()).toList(), rows);
    }

    /** NaN where undefined. */
    public double[] numbers(String columnName) {
        for (Column<R> column : columns) {
            if (column.name().equals(columnName) && column.text() == null) {
                return rows.stream().mapToDouble(column.number()).toArray();
            }
        }
        throw new InputException("The table '" + name + "' has no column of numbers '" + columnName + "'. It has: "
                + columns.stream()
                        .filter(column -> column.text() == null)
                        .map(Column::name)
                        .collect(Collectors.joining(", "))
                + ".");
    }
}
