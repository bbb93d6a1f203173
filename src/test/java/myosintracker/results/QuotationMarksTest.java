package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myosintracker.common.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotationMarksTest {
    @TempDir
    Path folder;

    /** The rows are given with a tilde for each quotation mark. */
    private List<String> notes(String rows) throws IOException {
        String text = "~A title\r\nfolder,condition,notes\n" + rows;
        Sheet sheet = Sheet.open(
                Files.writeString(folder.resolve("sheet.csv"), text.replace('~', '"')), Set.of("folder"), "");
        List<String> notes = new ArrayList<>();
        while (sheet.next()) {
            notes.add(sheet.text(2).replace('"', '~'));
        }
        return notes;
    }

    @Test
    void aMarkWithinACellIsText() throws IOException {
        assertThat(notes("a,1~ x,1~ iris\nb,x,2~\r\nc,x,~fresh~ actin\nd,x,the ~old~ one"))
                .containsExactly("1~ iris", "2~", "~fresh~ actin", "the ~old~ one");
    }

    @Test
    void aQuotedCellHoldsSeparatorsMarksAndLineBreaks() throws IOException {
        assertThat(notes("~a~,~~,~1, 2~ \nb,x,~3~~ iris~\nc,x,~two\nlines, this~\nd,x,~~~~"))
                .containsExactly("1, 2", "3~ iris", "two\nlines, this", "~");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,x,~\nb,y,~\n",
                "a,~,one\nb,~,two\n",
                "a,~,~\n",
                "a,x,~\n",
                "a,x,~open\nb,y,iris 2~\n",
                "a,x,~open\nb,2~ iris,\n"
            })
    void aQuotationThatSwallowsCellsIsRefusedWithItsLine(String rows) {
        assertThatThrownBy(() -> notes(rows))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 3", "quotation mark", "as above");
    }
}
