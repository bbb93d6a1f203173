package myosintracker.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import myosintracker.common.Workers;

/** Writes tables: UTF-8, commas, decimal points, one header row, and an empty cell where a value is undefined. */
public final class CsvWriter {
    private static final int ROWS_PER_TASK = 1024;
    private static final int TASKS_AT_ONCE = 32;

    private CsvWriter() {}

    public static <R> void write(Table<R> table, Path folder, int threads) throws IOException {
        List<R> rows = table.rows();
        try (OutputStream out = Files.newOutputStream(folder.resolve(table.fileName()))) {
            out.write(header(table.columns().stream().map(Column::name).toList()));
            for (int start = 0; start < rows.size(); start += ROWS_PER_TASK * TASKS_AT_ONCE) {
                List<R> batch = rows.subList(start, Math.min(rows.size(), start + ROWS_PER_TASK * TASKS_AT_ONCE));
                List<byte[]> parts = Workers.map((batch.size() - 1) / ROWS_PER_TASK + 1, threads, 0, () -> {
                    CsvBytes cells = new CsvBytes();
                    return task -> {
                        for (R row : batch.subList(
                                task * ROWS_PER_TASK, Math.min(batch.size(), (task + 1) * ROWS_PER_TASK))) {
                            addCells(table.columns(), row, cells);
                            cells.character('\n');
                        }
                        return cells.takeBytes();
                    };
                });
                for (byte[] part : parts) {
                    out.write(part);
                }
            }
        }
    }

    static byte[] header(List<String> names) {
        return (names.stream().map(CsvBytes::cell).collect(Collectors.joining(",")) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    static <R> void addCells(List<Column<R>> columns, R row, CsvBytes cells) {
        for (int i = 0; i < columns.size(); i++) {
            if (i > 0) {
                cells.character(',');
            }
            Column<R> column = columns.get(i);
            Function<R, String> text = column.text();
            if (text == null) {
                cells.number(column.number().applyAsDouble(row), column.precision());
            } else {
                cells.text(text.apply(row));
            }
        }
    }
}
