package myosintracker.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.Wording;
import myosintracker.common.Workers;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Plot;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;

/** One self-contained HTML page, whose plots are also saved as SVG. Every text that it is given stays text. */
public final class Page {
    /** Small enough for an email. */
    static final int MOST_BYTES = 9_900_000;
    /** More, and a plot's labels would be too small to read on a laptop. */
    private static final int MOST_COLUMNS = 3;

    private static final double MOST_ENLARGEMENT = 1.25;
    /** A wider plot is printed on a line of its own. */
    private static final int WIDEST_IN_HALF_A_SHEET = 440;

    /** In characters. A number stays on one line with its error; words may wrap. */
    private static final int LONGEST_UNBROKEN_CELL = 28;

    private static final int FEWEST_HEADINGS_FOR_CONTENTS = 4;

    private final String title;
    private final List<Part> parts = new ArrayList<>();

    public Page(String title, String subtitle) {
        this(title);
        element("p class=\"brand\"", "Myosin Tracker " + Summary.version());
        element("h1", title);
        element("p class=\"subtitle\"", subtitle);
    }

    private Page(String title) {
        this.title = title;
    }

    private sealed interface Part permits Markup, Heading, Drawing {}

    private record Markup(String html) implements Part {}

    private record Heading(String text) implements Part {}

    /** It is drawn when the page is written. */
    private record Drawing(CaptionedPlot figure) implements Part {}

    /** A figure at the top: its label, its value, a line of small print, and the warnings that doubt it. */
    public record Card(String label, String value, String note, List<Warning> doubts) {
        public Card(String label, String value, String note) {
            this(label, value, note, List.of());
        }
    }

    /** A row of a table, which stands out if it is flagged. A gauge, on which 1 is the limit, follows its first cell. */
    public record Row(List<String> cells, boolean flagged, OptionalDouble gauge) {}

    /**
     * Adds sections in this order, which are built side by side: each gets a page of its own to fill.
     *
     * @param bytesEach the most memory that building one takes
     */
    public void sections(int threads, long bytesEach, List<Consumer<Page>> sections) {
        Workers.map(sections.size(), threads, bytesEach, () -> index -> {
                    Page section = new Page(title);
                    sections.get(index).accept(section);
                    return section;
                })
                .forEach(section -> parts.addAll(section.parts));
    }

    /** The list of contents stands before the first heading, and names them all. */
    public void heading(String text) {
        parts.add(new Heading(text));
    }

    /**
     * A section that shows only its heading until it is clicked. It prints as it stands.
     *
     * @param gist a few words beside the heading on what is inside
     * @param open whether it starts unfolded
     */
    public void folded(String heading, String gist, boolean open, Runnable content) {
        markup("<details class=\"fold\"" + (open ? " open" : "") + "><summary>");
        element("h3", heading);
        element("span class=\"gist\"", gist);
        markup("</summary>\n");
        content.run();
        markup("</details>\n");
    }

    /** The first screen: a picture on the left, and its cards and doubts on the right. */
    public void firstScreen(Runnable picture, Runnable answer) {
        markup("<div class=\"first\"><div class=\"picture\">\n");
        picture.run();
        markup("</div><div class=\"answer\">\n");
        answer.run();
        markup("</div></div>\n");
    }

    public void subheading(String text) {
        element("h3", text);
    }

    public void paragraph(String text) {
        element("p", text);
    }

    /** A paragraph that one click selects. */
    public void quotable(String text) {
        element("p class=\"quotable\"", text);
    }

    public void cards(List<Card> cards) {
        markup("<div class=\"cards\">\n");
        for (Card card : cards) {
            markup(card.doubts.isEmpty() ? "<div class=\"card\">" : "<div class=\"card doubted\">");
            element("div class=\"label\"", card.label);
            element("div class=\"value\"", card.value);
            element("div class=\"note\"", card.note);
            if (!card.doubts.isEmpty()) {
                element("div class=\"doubts\"", "Doubted: " + String.join(", ", Warning.keys(card.doubts)));
            }
            markup("</div>\n");
        }
        markup("</div>\n");
    }

    public void warnings(List<Warning> warnings, Wording wording) {
        if (!warnings.isEmpty()) {
            markup("<section class=\"warnings\"><h2>Warnings</h2>\n");
            list(
                    "ul",
                    warnings.stream().map(warning -> warning.labelled(wording)).toList());
            markup("</section>\n");
        }
    }

    /** One sentence for each warning, which unfolds to the rest and the remedy. Print shows them whole. */
    public void doubts(List<Warning> warnings, Wording wording) {
        if (warnings.isEmpty()) {
            return;
        }
        markup("<section class=\"warnings\" aria-label=\"Warnings\">\n");
        for (Warning warning : warnings) {
            String sentence = warning.measured().firstSentence(wording);
            String rest = warning.in(wording).substring(sentence.length()).strip();
            String line = escaped(sentence) + " <code>" + escaped(warning.key()) + "</code>";
            markup(
                    rest.isEmpty()
                            ? "<div>" + line + "</div>\n"
                            : "<details><summary>" + line + "</summary><p>" + escaped(rest) + "</p></details>\n");
        }
        markup("</section>\n");
    }

    public void list(String tag, List<String> items) {
        markup("<" + tag + ">\n");
        items.forEach(item -> element("li", item));
        markup("</" + tag + ">\n");
    }

    public void table(List<String> header, List<List<String>> rows) {
        flaggedTable(
                header,
                rows.stream()
                        .map(cells -> new Row(cells, false, OptionalDouble.empty()))
                        .toList());
    }

    public void flaggedTable(List<String> header, List<Row> rows) {
        markup("<div class=\"scroll\"><table>\n<thead><tr>");
        header.forEach(cell -> element("th", cell));
        markup("</tr></thead>\n");
        for (Row row : rows) {
            markup(row.flagged ? "<tr class=\"flagged\">" : "<tr>");
            for (int column = 0; column < row.cells.size(); column++) {
                String cell = row.cells.get(column);
                element(cell.length() > LONGEST_UNBROKEN_CELL ? "td class=\"long\"" : "td", cell);
                if (column == 0) {
                    row.gauge.ifPresent(this::gauge);
                }
            }
            markup("</tr>\n");
        }
        markup("</table></div>\n");
    }

    /** A grid with at most so many columns, and never more than can be read. */
    public void figures(int columns, List<CaptionedPlot> figures) {
        markup("<div class=\"figures of" + Math.min(MOST_COLUMNS, columns) + "\">\n");
        for (CaptionedPlot figure : figures) {
            int width = figure.plot().width();
            markup("<figure" + (width > WIDEST_IN_HALF_A_SHEET ? " class=\"wide\"" : "") + " style=\"max-width: "
                    + Math.round(MOST_ENLARGEMENT * Math.max(width, Plot.USUAL_WIDTH)) + "px\">");
            parts.add(new Drawing(figure));
            markup("<figcaption><b>" + escaped(figure.title()) + ".</b> " + escaped(figure.caption())
                    + "</figcaption></figure>\n");
        }
        markup("</div>\n");
    }

    /** Goes into the page as it is, so any text in it must be {@link #escaped}. */
    public void markup(String html) {
        parts.add(new Markup(html));
    }

    /** Draws the plots side by side; 0 threads means one per core. The files do not depend on the number. */
    public void write(Path folder, int threads) throws IOException {
        List<CaptionedPlot> figures = parts.stream()
                .filter(Drawing.class::isInstance)
                .map(part -> ((Drawing) part).figure)
                .toList();
        List<byte[]> drawings = Workers.map(
                figures.size(),
                threads,
                0,
                () -> index -> utf8(figures.get(index).svg()));
        Path figureFolder = Files.createDirectory(folder.resolve("figures"));
        for (int index = 0; index < figures.size(); index++) {
            save(
                    figureFolder.resolve(figures.get(index).name() + ".svg"),
                    List.of(utf8("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"), drawings.get(index), utf8("\n")));
        }
        List<byte[]> page = new ArrayList<>(List.of(utf8(head())));
        List<Integer> places = new ArrayList<>();
        int headings = 0;
        for (Part part : parts) {
            if (part instanceof Markup markup) {
                page.add(utf8(markup.html));
            } else if (part instanceof Heading heading) {
                page.add(utf8((headings == 0 ? contents() : "") + "<h2 id=\"" + anchor(++headings, heading) + "\">"
                        + escaped(heading.text) + "</h2>\n"));
            } else {
                places.add(page.size());
                page.add(drawings.get(places.size() - 1));
            }
        }
        page.add(utf8("<script>\n" + resource("folds.js") + "</script>\n</body>\n</html>\n"));
        leaveOutWhatExceeds(page, places, figures);
        save(folder.resolve(OutputFolder.REPORT), page);
    }

    /** A text file that lies beside this class. */
    public static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String head() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n<title>"
                + escaped(title) + "</title>\n<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n";
    }

    private String contents() {
        StringBuilder items = new StringBuilder();
        int headings = 0;
        for (Part part : parts) {
            if (part instanceof Heading heading) {
                items.append("<li><a href=\"#" + anchor(++headings, heading) + "\">" + escaped(heading.text)
                        + "</a></li>\n");
            }
        }
        return headings < FEWEST_HEADINGS_FOR_CONTENTS
                ? ""
                : "<nav id=\"contents\" aria-label=\"Contents\">\n<ol>\n" + items + "</ol></nav>\n";
    }

    private static String anchor(int number, Heading heading) {
        return number + "-" + heading.text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** The last resort: the largest drawings give way to a line that names their files. */
    private static void leaveOutWhatExceeds(List<byte[]> page, List<Integer> places, List<CaptionedPlot> figures) {
        long excess = page.stream().mapToLong(piece -> piece.length).sum() - MOST_BYTES;
        List<Integer> largestFirst = IntStream.range(0, figures.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -page.get(places.get(index)).length))
                .toList();
        for (int index : largestFirst) {
            if (excess > 0) {
                byte[] line = utf8("<p class=\"left-out\">Too large for this page. It is in figures/"
                        + escaped(figures.get(index).name()) + ".svg.</p>");
                excess -= page.set(places.get(index), line).length - line.length;
            }
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static void save(Path file, List<byte[]> pieces) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (byte[] piece : pieces) {
                out.write(piece);
            }
        }
    }

    /** The limit is at the middle. NaN leaves the cell empty. */
    private void gauge(double load) {
        long percent = Math.round(50 * Math.max(0, Math.min(2, load)));
        markup(
                Double.isNaN(load)
                        ? "<td></td>"
                        : "<td><div class=\"gauge\"><div style=\"width: " + percent + "%\"></div></div></td>");
    }

    private void element(String openingTag, String text) {
        markup("<" + openingTag + ">" + escaped(text) + "</" + openingTag.split(" ", -1)[0] + ">\n");
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
