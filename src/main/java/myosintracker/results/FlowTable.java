package myosintracker.results;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.network.flow.FlowMap;

/** flow.csv: the flow on its grid, in the whole movie and in each window of time. */
final class FlowTable {
    private record Row(int window, FlowMap map, FlowMap.Node node) {}

    private FlowTable() {}

    /** The first map is that of the whole movie. */
    static Table<?> of(List<FlowMap> maps, Calibration scales) {
        List<Row> rows = IntStream.range(0, maps.size())
                .boxed()
                .flatMap(window ->
                        maps.get(window).nodes().stream().map(node -> new Row(window, maps.get(window), node)))
                .toList();
        double frameS = scales.frameIntervalS();
        return new Table<Row>(
                "flow",
                List.of(
                        Column.whole("window", "Window (0 is the whole movie)", Row::window),
                        Column.real(
                                "start_s", "Start (s)", row -> row.map.frames().first() * frameS),
                        Column.real("end_s", "End (s)", row -> row.map.frames().end() * frameS),
                        Column.fixed("x_px", "x (px)", row -> row.node.xPx()),
                        Column.fixed("y_px", "y (px)", row -> row.node.yPx()),
                        Column.fixed("x_um", "x (µm)", row -> row.node.xPx() * scales.pixelWidthUm()),
                        Column.fixed("y_um", "y (µm)", row -> row.node.yPx() * scales.pixelWidthUm()),
                        Column.real(
                                "flow_x_um_s",
                                "Flow in x (µm/s)",
                                row -> row.node.xUmS().value()),
                        Column.real(
                                "flow_x_error_um_s",
                                "Its standard error",
                                row -> row.node.xUmS().error()),
                        Column.real(
                                "flow_y_um_s",
                                "Flow in y (µm/s)",
                                row -> row.node.yUmS().value()),
                        Column.real(
                                "flow_y_error_um_s",
                                "Its standard error",
                                row -> row.node.yUmS().error()),
                        Column.real(
                                "divergence_per_s",
                                "Divergence (1/s)",
                                row -> row.node.divergencePerS().value()),
                        Column.real(
                                "divergence_error_per_s",
                                "Its standard error",
                                row -> row.node.divergencePerS().error()),
                        Column.whole(
                                "inner", "Counts towards the contraction rate", row -> Column.flag(row.node.inner())),
                        Column.whole("focus", "Focus of contraction", row -> Column.flag(row.node.focus()))),
                rows);
    }
}
