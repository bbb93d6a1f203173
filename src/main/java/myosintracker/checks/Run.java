package myosintracker.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.common.Once;
import myosintracker.detection.Detections;
import myosintracker.detection.Observations;
import myosintracker.linking.Exclusion;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.WrongLinks;

/** What the checks see of a finished run. */
public final class Run {
    /** Up to which the shared motion is measured. */
    static final int STAGE_LAGS = 10;

    private static final int TIME_PARTS = 20;

    /** Something about one point of a track; NaN where it has no meaning. */
    interface PointValue {
        double of(Filament filament, int point);
    }

    private final List<Filament> filaments;
    private final MovieInfo movie;
    private final SettingValues settings;
    private final Statistics statistics;
    private final Optional<Detections.Removed> removed;
    private final Optional<Observations> observations;
    private final double thresholdDiffusivityUm2S;
    private final Once<StageMotion> stage;
    private final Once<Double> jumpPx;
    private final Once<FreeMotion> freePositions;
    private final Once<Effect> acrossDiffusivityUm2S;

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
        stage = new Once<>(() -> new StageMotion(filaments, movie.frames(), STAGE_LAGS));
        jumpPx = new Once<>(() -> WrongLinks.jumpPx(included()));
        freePositions = new Once<>(() -> new FreeMotion(this, FreeMotion.Coordinate.POSITION, 2));
        acrossDiffusivityUm2S = new Once<>(() -> AcrossDiffusion.diffusivityUm2S(this));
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

    List<Filament> filaments() {
        return filaments;
    }

    List<Filament> included() {
        return statistics.included();
    }

    /** Included tracks from throughout the movie, with about so many spots at most. */
    List<Filament> sample(int mostSpots) {
        int stride = 1 + (int) (spots() / mostSpots);
        return IntStream.range(0, (included().size() + stride - 1) / stride)
                .mapToObj(index -> included().get(index * stride))
                .toList();
    }

    Statistics statistics() {
        return statistics;
    }

    Optional<Detections.Removed> removed() {
        return removed;
    }

    Optional<Observations> observations() {
        return observations;
    }

    StageMotion stage() {
        return stage.get();
    }

    double jumpPx() {
        return jumpPx.get();
    }

    /** Over two lags. */
    FreeMotion freePositions() {
        return freePositions.get();
    }

    Effect acrossDiffusivityUm2S() {
        return acrossDiffusivityUm2S.get();
    }

    /** NaN where it is undefined. */
    double figure(Headline headline) {
        return statistics.estimate(headline).value();
    }

    double frameS() {
        return movie.calibration().frameIntervalS();
    }

    double pixelUm() {
        return movie.calibration().pixelWidthUm();
    }

    /** The D, in µm²/s, that adds so much to the MSD in one frame. */
    double diffusivityOf(double px2PerFrame) {
        return px2PerFrame * pixelUm() * pixelUm() / (4 * frameS());
    }

    /** What diffusion adds to the MSD in one frame: by the lesser of the measured and the assumed D, or else by the steps. */
    double diffusionPx2() {
        return DoubleStream.of(figure(Headline.DIFFUSIVITY), thresholdDiffusivityUm2S)
                .filter(um2S -> um2S > 0)
                .map(um2S -> um2S / diffusivityOf(1))
                .min()
                .orElseGet(() -> stage().meanSquareStepPx2());
    }

    /** Over the points of the included tracks that have it. */
    double meanOverPoints(PointValue value) {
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
    boolean hasRods() {
        return included().stream().anyMatch(filament -> filament.track().spot(0).rod() != null);
    }

    /** The same mean in each part of the movie. */
    Chart.Series overTime(PointValue value) {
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

    double durationS() {
        return movie.frames() * frameS();
    }

    long spots() {
        return filaments.stream().mapToLong(filament -> filament.track().size()).sum();
    }

    long tracksWith(Exclusion exclusion) {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == exclusion)
                .count();
    }

    long spotsWith(Set<Exclusion> reasons) {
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
