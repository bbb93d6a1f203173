package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.results.ConditionSheet.Axis;
import myosintracker.results.ConditionSheet.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionSheetTest {
    @TempDir
    Path folder;

    /** Each row gets a folder of its own. */
    private ConditionSheet sheet(String header, String... rows) throws IOException {
        StringBuilder text = new StringBuilder("folder;" + header + "\r\n");
        for (int row = 0; row < rows.length; row++) {
            text.append("m").append(row).append(';').append(rows[row]).append("\r\n");
        }
        return new ConditionSheet(Files.writeString(folder.resolve("sheet.csv"), text));
    }

    private static List<Double> numbers(ConditionSheet sheet) {
        return sheet.rows().stream()
                .map(row -> row.numbers().get(sheet.axes().get(0).name()))
                .toList();
    }

    @Test
    void labelsThatLookTheSameAreOne() throws IOException {
        ConditionSheet sheet = sheet(
                "condition",
                "10 \u00b5M é-1",
                "10 \u03bcM é-1",
                "10\u202f\u00b5M  e\u0301\u20131",
                "10 \u00b5M\u200b é-1");

        assertThat(sheet.rows()).extracting(Row::condition).containsOnly("10 \u00b5M é-1");
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void spacingIsMendedAndLetterCaseIsKeptBothAloud() throws IOException {
        ConditionSheet sheet = sheet("condition", "10 µM", "10µM", "10 uM", "1 0 µM");

        assertThat(sheet.rows()).extracting(Row::condition).containsExactly("10 µM", "10 µM", "10 µM", "1 0 µM");
        assertThat(Warning.keys(sheet.warnings())).containsExactly("labels_merged");
        ConditionSheet cased = sheet("condition", "WT", "drug", "wt", "wt");
        assertThat(cased.rows()).extracting(Row::condition).containsExactly("WT", "drug", "wt", "wt");
        assertThat(cased.warnings()).extracting(Warning::key).containsExactly("labels_alike");
    }

    @Test
    void untidyFurtherColumnsNeverStopASheet() throws IOException {
        Path file = Files.writeString(
                folder.resolve("untidy.csv"),
                "Folder,D:/data\nfolder,condition,date,date,n,n\na,x,1,1,1,3\nb,y,1,2,2,4\na,x,1,1,9,3\n");
        ConditionSheet sheet = new ConditionSheet(file);

        assertThat(numbers(sheet)).containsExactly(1.0, 2.0);
        assertThat(Warning.keys(sheet.warnings())).containsExactly("row_repeated", "column_unread");
        Files.writeString(file, "folder,condition\na,x\na,y\n");
        assertThatThrownBy(() -> new ConditionSheet(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 3", "already has the condition x");
    }

    @Test
    void numbersMayHaveDecimalCommasAndUnits() throws IOException {
        ConditionSheet sheet =
                sheet("condition;ATP;Replicate", "a;0;1", "b;2,5 uM;2", "c;0,1 mM;1", "d;100µM;2", "e;;3");

        assertThat(sheet.axes()).containsExactly(new Axis("ATP", "ATP (µM)"));
        assertThat(numbers(sheet)).containsExactly(0.0, 2.5, 100.0, 100.0, Double.NaN);
        assertThat(numbers(sheet("condition;time", "a;30 s", "b;1.5 min"))).containsExactly(30.0, 90.0);
    }

    @Test
    void anAmbiguousColumnGivesAWarningAndNoAxis() throws IOException {
        for (String cell : List.of("1,000", "1.000", "1 000", "1 mM", "high")) {
            ConditionSheet sheet = sheet("condition;ATP", "a;10", "b;100", "c;" + cell);

            assertThat(sheet.axes()).as(cell).isEmpty();
            assertThat(Warning.keys(sheet.warnings())).as(cell).containsExactly("column_unread");
        }
        assertThat(numbers(sheet("condition;ATP", "a;0,5", "b;1,125"))).containsExactly(0.5, 1.125);
    }

    @Test
    void labelsAndNumbersStandInForEachOther() throws IOException {
        ConditionSheet labelled = sheet("condition", "0 ATP", "10 µM ATP", "1 mM ATP");
        assertThat(numbers(sheet("condition", "ATP 10 µM", "ATP 1 mM"))).containsExactly(10.0, 1000.0);
        assertThat(labelled.axes()).containsExactly(new Axis("ATP", "ATP (µM)"));
        assertThat(numbers(labelled)).containsExactly(0.0, 10.0, 1000.0);
        assertThat(sheet("condition", "mutant 1", "mutant 2").axes()).isEmpty();
        assertThat(sheet("condition", "10 µM ATP", "20 µM ADP").axes()).isEmpty();
        assertThat(sheet("minutes", "5", "5,0", "10").rows())
                .extracting(Row::condition)
                .containsExactly("minutes 5", "minutes 5", "minutes 10");
    }

    @Test
    void aRowWithoutADayPairsWithNoOther() throws IOException {
        ConditionSheet sheet = sheet("condition;Day", "a;1", "b;1", "a;", "b;");

        assertThat(sheet.rows().stream().map(Row::day).distinct()).hasSize(3);
        assertThat(sheet.axes()).isEmpty();
        assertThat(Warning.keys(sheet.warnings())).containsExactly("day_missing");
    }
}
