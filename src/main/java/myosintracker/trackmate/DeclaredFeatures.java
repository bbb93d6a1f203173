package myosintracker.trackmate;

import fiji.plugin.trackmate.Dimension;
import fiji.plugin.trackmate.features.FeatureAnalyzer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import myosintracker.results.Column;

/** The declarations that each of our analyzers owes TrackMate. */
abstract class DeclaredFeatures implements FeatureAnalyzer {
    private final String key;
    private final Map<String, String> labels = new LinkedHashMap<>();

    DeclaredFeatures(String key, List<? extends Column<?>> columns, UnaryOperator<String> featureKey) {
        this.key = key;
        // TrackMate appends the unit of an angle itself.
        columns.forEach(column ->
                labels.put(featureKey.apply(column.name()), column.label().replace(" (rad)", "")));
    }

    @Override
    public String getKey() {
        return key;
    }

    @Override
    public String getName() {
        return key;
    }

    @Override
    public String getInfoText() {
        return key;
    }

    @Override
    public List<String> getFeatures() {
        return new ArrayList<>(labels.keySet());
    }

    @Override
    public Map<String, String> getFeatureShortNames() {
        return byFeature(labels::get);
    }

    @Override
    public Map<String, String> getFeatureNames() {
        return byFeature(feature -> "Myosin: " + labels.get(feature));
    }

    @Override
    public Map<String, Dimension> getFeatureDimensions() {
        return byFeature(Features::dimension);
    }

    /** None is declared whole, since TrackMate would save its NaN as 0. */
    @Override
    public Map<String, Boolean> getIsIntFeature() {
        return byFeature(feature -> false);
    }

    @Override
    public boolean isManualFeature() {
        return false;
    }

    private <V> Map<String, V> byFeature(Function<String, V> value) {
        return labels.keySet().stream().collect(Collectors.toMap(Function.identity(), value));
    }
}
