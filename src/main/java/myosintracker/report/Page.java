package myosintracker.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import myosintracker.checks.Warning;
import myosintracker.common.Wording;
import myosintracker.results.Summary;

/** One self-contained HTML page, whose figures are also saved as SVG. Every text that it is given stays text. */
final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> svgByName = new LinkedHashMap<>();

    Page(String title, String subtitle) {
        this.title = title;
        element("p class=\"brand\"", "Myosin Tracker " + Summary.version());
        element("h1", title);
        element("p class=\"subtitle\"", subtitle);
    }

    /** A figure at the top: its label, its value, a line of small print, and the warnings that doubt it. */
    record Card(String label, String value, String note, List<Warning> doubts) {
        Card(String label, String value, String note) {
            this(label, value, note, List.of());
        }
    }

    /** A row of a table, which stands out if it is flagged. A gauge, on which 1 is the limit, follows its first cell. */
    record Row(List<String> cells, boolean flagged, OptionalDouble gauge) {}

    void heading(String text) {
        element("h2", text);
    }

    void subheading(String text) {
        element("h3", text);
    }

    void paragraph(String text) {
        element("p", text);
    }

    /** A paragraph that one click selects. */
    void quotable(String text) {
        element("p class=\"quotable\"", text);
    }

    void cards(List<Card> cards) {
        body.append("<div class=\"cards\">\n");
        for (Card card : cards) {
            body.append(card.doubts.isEmpty() ? "<div class=\"card\">" : "<div class=\"card doubted\">");
            element("div class=\"label\"", card.label);
            element("div class=\"value\"", card.value);
            element("div class=\"note\"", card.note);
            if (!card.doubts.isEmpty()) {
                element("div class=\"doubts\"", "Doubted: " + String.join(", ", Warning.keys(card.doubts)));
            }
            body.append("</div>\n");
        }
        body.append("</div>\n");
    }

    void warnings(List<Warning> warnings, Wording wording) {
        if (!warnings.isEmpty()) {
            body.append("<section class=\"warnings\"><h2>Warnings</h2>\n");
            list(
                    "ul",
                    warnings.stream().map(warning -> warning.labelled(wording)).toList());
            body.append("</section>\n");
        }
    }

    void list(String tag, List<String> items) {
        body.append('<').append(tag).append(">\n");
        items.forEach(item -> element("li", item));
        body.append("</").append(tag).append(">\n");
    }

    void table(List<String> header, List<List<String>> rows) {
        flaggedTable(
                header,
                rows.stream()
                        .map(cells -> new Row(cells, false, OptionalDouble.empty()))
                        .toList());
    }

    void flaggedTable(List<String> header, List<Row> rows) {
        body.append("<div class=\"scroll\"><table>\n<tr>");
        header.forEach(cell -> element("th", cell));
        for (Row row : rows) {
            body.append(row.flagged ? "</tr>\n<tr class=\"flagged\">" : "</tr>\n<tr>");
            for (int column = 0; column < row.cells.size(); column++) {
                element("td", row.cells.get(column));
                if (column == 0) {
                    row.gauge.ifPresent(this::gauge);
                }
            }
        }
        body.append("</tr>\n</table></div>\n");
    }

    /** A grid with at most so many columns. */
    void figures(int columns, List<Figure> figures) {
        body.append("<div class=\"figures of").append(columns).append("\">\n");
        for (Figure figure : figures) {
            String svg = figure.svg();
            svgByName.put(figure.name(), svg);
            body.append("<figure>")
                    .append(svg)
                    .append("<figcaption><b>")
                    .append(escaped(figure.title()))
                    .append(".</b> ")
                    .append(escaped(figure.caption()))
                    .append("</figcaption></figure>\n");
        }
        body.append("</div>\n");
    }

    void write(Path folder) throws IOException {
        String style;
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            style = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(
                folder.resolve("report.html"),
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n<title>"
                        + escaped(title)
                        + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n" + body + "</body>\n</html>\n");
        Path figures = Files.createDirectory(folder.resolve("figures"));
        for (Map.Entry<String, String> svg : svgByName.entrySet()) {
            Files.writeString(
                    figures.resolve(svg.getKey() + ".svg"),
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.getValue() + "\n");
        }
    }

    /** The limit is at the middle. NaN leaves the cell empty. */
    private void gauge(double load) {
        long percent = Math.round(50 * Math.max(0, Math.min(2, load)));
        body.append(
                Double.isNaN(load)
                        ? "<td></td>"
                        : "<td><div class=\"gauge\"><div style=\"width: " + percent + "%\"></div></div></td>");
    }

    private void element(String openingTag, String text) {
        body.append('<')
                .append(openingTag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(openingTag.split(" ", -1)[0])
                .append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
