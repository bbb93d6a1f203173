package myosintracker.checks.tracks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.checks.Chart;
import myosintracker.checks.Shift;
import myosintracker.common.Once;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.track.Detections;
import myosintracker.track.Exclusion;
import myosintracker.track.Observations;

/** What the checks see of a finished run. */
public final class Run {
    /** Up to which the shared motion is measured. */
    static final int STAGE_LAGS = 10;

    private static final int TIME_PARTS = 20;

    /** Something about one point of a track; NaN where it has no meaning. */
    public interface PointValue {
        double of(Filament filament, int point);
    }

    private final List<Filament> filaments;
    private final MovieInfo movie;
    private final SettingValues settings;
    private final Statistics statistics;
    private final Optional<Detections.Removed> removed;
    private final Optional<Observations> observations;
    private final double thresholdDiffusivityUm2S;

    private final Map<Class<?>, Once<?>> shared = new ConcurrentHashMap<>();

    /**
     * @param filaments all of them, the excluded too
     * @param removed empty where the spots were detected elsewhere
     * @param observations empty unless the refined detector ran
     * @param thresholdDiffusivityUm2S the D that the segmentation assumed; NaN if it assumed none
     */
    public Run(
            List<Filament> filaments,
            MovieInfo movie,
            SettingValues settings,
            Statistics statistics,
            Optional<Detections.Removed> removed,
            Optional<Observations> observations,
            double thresholdDiffusivityUm2S) {
        this.filaments = filaments;
        this.movie = movie;
        this.settings = settings;
        this.statistics = statistics;
        this.removed = removed;
        this.observations = observations;
        this.thresholdDiffusivityUm2S = thresholdDiffusivityUm2S;
    }

    public MovieInfo movie() {
        return movie;
    }

    public SettingValues settings() {
        return settings;
    }

    public double thresholdDiffusivityUm2S() {
        return thresholdDiffusivityUm2S;
    }

    public List<Filament> filaments() {
        return filaments;
    }

    public List<Filament> included() {
        return statistics.included();
    }

    /** Included tracks from throughout the movie, with about so many spots at most. */
    public List<Filament> sample(int mostSpots) {
        int stride = 1 + (int) (spots() / mostSpots);
        return IntStream.range(0, (included().size() + stride - 1) / stride)
                .mapToObj(index -> included().get(index * stride))
                .toList();
    }

    public Statistics statistics() {
        return statistics;
    }

    Optional<Detections.Removed> removed() {
        return removed;
    }

    public Optional<Observations> observations() {
        return observations;
    }

    public StageMotion stage() {
        return shared(StageMotion.class, () -> new StageMotion(filaments, movie.frames(), STAGE_LAGS));
    }

    /** What several checks need, made once for each class by whichever asks first. */
    public <T> T shared(Class<T> kind, Supplier<T> maker) {
        return kind.cast(
                shared.computeIfAbsent(kind, absent -> new Once<>(maker)).get());
    }

    /** NaN where it is undefined. */
    public double figure(Headline headline) {
        return statistics.estimate(headline).value();
    }

    /** @param share of the figure; negative where that comes out too low */
    public Shift shift(Headline figure, double share) {
        return new Shift(figure, statistics.estimate(figure), share, true);
    }

    public Shift shiftEitherWay(Headline figure, double share) {
        return new Shift(figure, statistics.estimate(figure), share, false);
    }

    public double frameS() {
        return movie.calibration().frameIntervalS();
    }

    public double pixelUm() {
        return movie.calibration().pixelWidthUm();
    }

    /** The D, in µm²/s, that adds so much to the MSD in one frame. */
    public double diffusivityOf(double px2PerFrame) {
        return px2PerFrame * pixelUm() * pixelUm() / (4 * frameS());
    }

    /** What diffusion adds to the MSD in one frame: by the lesser of the measured and the assumed D, or else by the steps. */
    public double diffusionPx2() {
        return DoubleStream.of(figure(Headline.DIFFUSIVITY), thresholdDiffusivityUm2S)
                .filter(um2S -> um2S > 0)
                .map(um2S -> um2S / diffusivityOf(1))
                .min()
                .orElseGet(() -> stage().meanSquareStepPx2());
    }

    /** Over the points of the included tracks that have it. */
    public double meanOverPoints(PointValue value) {
        double sum = 0;
        long count = 0;
        for (Filament filament : included()) {
            for (int point = 0; point < filament.track().size(); point++) {
                double own = value.of(filament, point);
                sum += Double.isNaN(own) ? 0 : own;
                count += Double.isNaN(own) ? 0 : 1;
            }
        }
        return sum / count;
    }

    /** Whether the spots state their errors. */
    public boolean hasRods() {
        return included().stream().anyMatch(filament -> filament.track().spot(0).isFitted());
    }

    /** The same mean in each part of the movie. */
    public Chart.Series overTime(PointValue value) {
        int parts = Math.min(TIME_PARTS, movie.frames());
        double[] sums = new double[parts];
        int[] counts = new int[parts];
        for (Filament filament : included()) {
            for (int point = 0; point < filament.track().size(); point++) {
                double own = value.of(filament, point);
                int part = (int) ((long) filament.track().frame(point) * parts / movie.frames());
                sums[part] += Double.isNaN(own) ? 0 : own;
                counts[part] += Double.isNaN(own) ? 0 : 1;
            }
        }
        return Chart.Series.of(
                "measured",
                Chart.Role.POINTS,
                0,
                parts,
                part -> new Chart.Point((part + 0.5) / parts * durationS(), sums[part] / counts[part]));
    }

    public double durationS() {
        return movie.frames() * frameS();
    }

    public long spots() {
        return filaments.stream().mapToLong(filament -> filament.track().size()).sum();
    }

    long tracksWith(Exclusion exclusion) {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == exclusion)
                .count();
    }

    public long spotsWith(Set<Exclusion> reasons) {
        return filaments.stream()
                .filter(filament -> reasons.contains(filament.selection().exclusion()))
                .mapToLong(filament -> filament.track().size())
                .sum();
    }

    /** The length of every step between consecutive frames. */
    DoubleStream stepsPx() {
        return filaments.stream()
                .map(Filament::track)
                .flatMapToDouble(track -> IntStream.range(0, track.size() - 1).mapToDouble(track::stepPx))
                .filter(stepPx -> !Double.isNaN(stepPx));
    }
}
