package myosintracker.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Result;

/**
 * One table of every result, each row under its movie, its condition and the sheet's columns. Movies may differ in their
 * columns, so the header is known only at the end. Until then the rows wait in a file, and take no memory.
 */
public final class TidyTable {
    private static final List<Column<Replicate>> ORIGIN = List.of(
            Column.words("movie", "Movie", result -> result.origin().movie()),
            Column.words("folder", "Result folder", Replicate::name),
            Column.words("condition", "Condition", Replicate::condition));

    /** @param columns how many were known when its rows were set aside */
    private record Block(Replicate result, int rows, int columns) {}

    private final Path file;
    private final Path waiting;
    private final String source;
    private final Set<String> flags;
    private final Set<String> names = new LinkedHashSet<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Takes those rows of a result's table {@code source} that have all of {@code flags} set. */
    private TidyTable(Path folder, String name, String source, Set<String> flags) {
        file = folder.resolve(name + ".csv");
        waiting = folder.resolve(name + ".rows");
        this.source = source;
        this.flags = flags;
    }

    /** That of the tracks, and that of the runs. */
    public static List<TidyTable> in(Path folder) {
        return List.of(
                new TidyTable(folder, "all_tracks", "tracks", Set.of()),
                new TidyTable(folder, "all_runs", "segments", Set.of("processive")));
    }

    public void add(Replicate listed, Result result) throws IOException {
        // The later tables are costly, and are never made.
        add(
                listed,
                ResultTables.makers(result).stream()
                        .map(Supplier::get)
                        .filter(table -> table.name().equals(source))
                        .findFirst()
                        .orElseThrow());
    }

    <R> void add(Replicate listed, Table<R> table) throws IOException {
        table.columns().forEach(column -> names.add(column.name()));
        List<Column<R>> columns = names.stream()
                .map(name -> table.columns().stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElse(Column.real(name, name, row -> Double.NaN)))
                .toList();
        List<Column<R>> required =
                columns.stream().filter(column -> flags.contains(column.name())).toList();
        List<R> rows = table.rows().stream()
                .filter(row -> required.stream().allMatch(flag -> flag.number().applyAsDouble(row) == 1))
                .toList();
        CsvBytes cells = new CsvBytes();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                Files.newOutputStream(waiting, StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
            for (R row : rows) {
                CsvWriter.addCells(columns, row, cells);
                byte[] bytes = cells.takeBytes();
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        blocks.add(new Block(listed, rows.size(), columns.size()));
    }

    /** @param counts false for a result whose tracks another has too */
    public void finish(List<Column<Replicate>> ofSheet, Predicate<Replicate> counts) throws IOException {
        List<String> ours =
                Stream.concat(ORIGIN.stream().map(Column::name), names.stream()).toList();
        List<Column<Replicate>> leading = Stream.concat(
                        ORIGIN.stream(), ConditionSheet.apartFrom(ours, ofSheet).stream())
                .toList();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(waiting)));
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(CsvWriter.header(Stream.concat(leading.stream().map(Column::name), names.stream())
                    .toList()));
            CsvBytes cells = new CsvBytes();
            for (Block block : blocks) {
                CsvWriter.addCells(leading, block.result, cells);
                cells.character(',');
                byte[] start = cells.takeBytes();
                byte[] end = (",".repeat(names.size() - block.columns) + "\n").getBytes(StandardCharsets.UTF_8);
                OutputStream into = counts.test(block.result) ? out : OutputStream.nullOutputStream();
                for (int row = 0; row < block.rows; row++) {
                    into.write(start);
                    into.write(in.readNBytes(in.readInt()));
                    into.write(end);
                }
            }
        }
        Files.delete(waiting);
    }
}
