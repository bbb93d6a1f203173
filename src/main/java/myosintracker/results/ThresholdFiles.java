package myosintracker.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Wording;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Thresholds;
import myosintracker.published.calibration.AreaFit;
import myosintracker.published.calibration.AreaSweep;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;

/** A calibration as calibration.json, settings.json, the sweep's table, and a few lines for people. */
public final class ThresholdFiles {
    private ThresholdFiles() {}

    public static void write(Thresholds thresholds, Path folder) throws IOException {
        Settings settings = thresholds.settings();
        SettingsFile.write(settings, folder);
        List<Column<AreaSweep.Point>> columns = new ArrayList<>();
        columns.add(Column.whole("max_area_multiple", "A_max over A_av", AreaSweep.Point::multiple));
        columns.add(Column.whole("tracks", "Tracks", point -> point.dwellS().tracks()));
        columns.addAll(Column.estimate("mean_dwell", "_s", AreaSweep.Point::dwellS));
        columns.addAll(Column.estimate("mean_distance", "_um", AreaSweep.Point::distanceUm));
        CsvWriter.write(
                new Table<>("max_area_sweep", columns, thresholds.sweep().points()), folder, 1);

        AreaFit areas = thresholds.areas();
        JsonObject json = Json.versioned();
        json.addProperty("movie", thresholds.movie().name());
        json.addProperty("min_area_movie", thresholds.minAreaMovie().isEmpty() ? null : thresholds.minAreaMovie());
        json.add("min_area_px2", Json.number(settings.number(Setting.MIN_AREA)));
        json.add("mode_area_px2", Json.number(areas.modePx2()));
        json.add("gaussian_mean_px2", Json.number(areas.gaussianMeanPx2()));
        json.add("gaussian_sigma_px2", Json.number(areas.gaussianSigmaPx2()));
        json.add("tail_px2", Json.number(areas.tailPx2()));
        json.add("max_area_multiple", Json.number(settings.number(Setting.MAX_AREA_MULTIPLE)));
        Map<String, Estimate> measured = new LinkedHashMap<>();
        measured.put("average_area_px2", areas.averageAreaPx2());
        measured.put("diffusivity_um2_s", thresholds.diffusivityUm2S());
        measured.put("position_error_um", thresholds.errors().positionUm());
        measured.put("angle_error_rad", thresholds.errors().angleRad());
        JsonObject estimates = new JsonObject();
        measured.forEach((key, estimate) -> {
            json.add(key, Json.number(estimate.value()));
            estimates.add(key, Json.estimate(estimate));
        });
        json.add("estimates", estimates);
        json.add("warnings", Json.texts(Warning.texts(thresholds.warnings(), Wording.FLAGS)));
        Json.write(json, folder.resolve("calibration.json"));
    }

    /** Labels with their values and units. */
    public static Map<String, String> figures(Thresholds thresholds) {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put(
                "A_min",
                thresholds.settings().text(Setting.MIN_AREA) + " px²"
                        + (thresholds.minAreaMovie().isEmpty() ? "" : ", from " + thresholds.minAreaMovie()));
        figures.put("A_av", withUnit(thresholds.areas().averageAreaPx2(), "px²"));
        figures.put("A_max", thresholds.settings().text(Setting.MAX_AREA_MULTIPLE) + " × A_av");
        figures.put("Diffusivity D", withUnit(thresholds.diffusivityUm2S(), "µm²/s"));
        figures.put("Position error", withUnit(thresholds.errors().positionUm(), "µm"));
        figures.put("Angle error", withUnit(thresholds.errors().angleRad(), "rad"));
        return figures;
    }

    public static String text(Thresholds thresholds) {
        StringBuilder text =
                new StringBuilder(Message.printable(thresholds.movie().name())).append(":\n");
        figures(thresholds).forEach((label, value) -> text.append(Summary.line(label, value)));
        return text.toString();
    }

    private static String withUnit(Estimate estimate, String unit) {
        return estimate.isDefined() ? estimate + " " + unit : estimate.toString();
    }
}
