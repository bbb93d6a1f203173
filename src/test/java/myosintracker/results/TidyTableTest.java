package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import myosintracker.pipeline.Comparison.Origin;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TidyTableTest {
    private static Replicate movie(String name) {
        return Replicate.listed(name, "x", new Origin(name, "", Map.of()), Settings.defaults());
    }

    @Test
    void aColumnThatOnlySomeMoviesHaveIsEmptyInTheOthers(@TempDir Path folder) throws IOException {
        Column<Integer> id = Column.whole("id", "", row -> row);
        Column<Integer> last = Column.whole("last", "", row -> 10 * row);
        Column<Integer> rare = Column.words("rare", "", row -> "yes");
        TidyTable table = TidyTable.in(folder).get(0);

        table.add(movie("a"), new Table<>("tracks", List.of(id, last), List.of(1)));
        table.add(movie("b"), new Table<>("tracks", List.of(id, rare, last), List.of(2)));
        table.add(movie("c"), new Table<>("tracks", List.of(id, last), List.of(3)));
        table.finish(List.of(Column.words("rare", "", Replicate::name)), result -> true);

        assertThat(folder.resolve("all_tracks.csv")).hasContent("""
                        movie,folder,condition,sheet_rare,id,last,rare
                        a,a,x,a,1,10,
                        b,b,x,b,2,20,yes
                        c,c,x,c,3,30,
                        """);
    }
}
