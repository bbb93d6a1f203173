package myosintracker.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.Fact;
import myosintracker.network.actin.Fibre;
import org.jspecify.annotations.Nullable;

/** actin.csv, with a row for each point of the traces, and actin.json, with what else was measured of the actin. */
public final class ActinFiles {
    private static final String TABLE = "actin";
    private static final String FACTS = "actin.json";
    private static final String ID = "fibre_id";

    private record Row(int id, Fibre fibre, int number) {
        Fibre.Point point() {
            return fibre.points().get(number);
        }
    }

    private ActinFiles() {}

    static Table<?> table(Actin actin, double pixelUm) {
        List<Row> rows = new ArrayList<>();
        for (int id = 0; id < actin.fibres().size(); id++) {
            for (int number = 0; number < actin.fibres().get(id).points().size(); number++) {
                rows.add(new Row(id, actin.fibres().get(id), number));
            }
        }
        List<Column<Row>> columns = List.of(
                Column.whole(ID, "Fibre", Row::id),
                Column.fixed("x_px", "x (px)", row -> row.point().xPx()),
                Column.fixed("y_px", "y (px)", row -> row.point().yPx()),
                Column.fixed("x_um", "x (µm)", row -> row.point().xPx() * pixelUm),
                Column.fixed("y_um", "y (µm)", row -> row.point().yPx() * pixelUm),
                Column.fixed("axis_rad", "Axis (rad)", row -> row.fibre.axisRad(row.number)));
        return new Table<>(TABLE, columns, rows);
    }

    public static void writeFacts(Actin actin, Path folder) throws IOException {
        JsonObject facts = Json.versioned();
        for (Fact fact : Fact.values()) {
            facts.add(fact.key(), Json.number(actin.get(fact)));
        }
        Json.write(facts, folder.resolve(FACTS));
    }

    /** Null where the table of spots has none beside it. */
    static @Nullable Actin beside(Path spots) {
        if (!Files.isRegularFile(spots.resolveSibling(FACTS))) {
            return null;
        }
        JsonObject stored = Json.read(spots.resolveSibling(FACTS));
        Map<Fact, Double> facts = new EnumMap<>(Fact.class);
        for (Fact fact : Fact.values()) {
            facts.put(fact, Json.numberIn(stored, fact.key()));
        }
        Sheet sheet = Sheet.open(spots.resolveSibling(TABLE + ".csv"), Set.of(ID), ID + ", x_px and y_px");
        int id = sheet.requiredColumn(ID);
        int x = sheet.requiredColumn("x_px");
        int y = sheet.requiredColumn("y_px");
        Map<Integer, List<Fibre.Point>> points = new TreeMap<>();
        while (sheet.next()) {
            points.computeIfAbsent(sheet.count(id, Integer.MAX_VALUE), key -> new ArrayList<>())
                    .add(new Fibre.Point(sheet.requiredNumber(x), sheet.requiredNumber(y)));
        }
        return new Actin(points.values().stream().map(Fibre::new).toList(), facts, null);
    }
}
