package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.compare.Dependence;
import myosintracker.compare.Holm;
import myosintracker.compare.Regression.Point;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Reading;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.TrueTracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How often a comparison finds a difference, where there is none and where there is one. It prints the manual's rates. */
class ComparisonRatesCheck {
    private static final double LEVEL = 0.05;
    private static final double SCATTER = 0.1;
    private static final int TRACKS = 300;
    private static final int EXPERIMENTS = 20_000;
    private static final int FOLDERS = 240;
    private static final int DOUBLED_FOLDERS = 60;
    private static final int DRAWS = 2000;

    private final SplittableRandom random = new SplittableRandom(1);

    /** The movies of one condition. Those of one number share a day, if days scatter. */
    private record Side(int movies, double scatter, int tracks) {
        Side(int movies) {
            this(movies, SCATTER, TRACKS);
        }
    }

    /** @param dayScatter 0 if the sheet has no days */
    private record Design(String name, Side reference, Side condition, double dayScatter, double least, double most) {
        Design(String name, Side reference, Side condition, double dayScatter) {
            this(name, reference, condition, dayScatter, 0.035, 0.065);
        }
    }

    @Test
    void twoConditions() {
        Side three = new Side(3);
        for (Design design : List.of(
                new Design("2 and 2", new Side(2), new Side(2), 0),
                new Design("3 and 3", three, three, 0),
                new Design("5 and 5", new Side(5), new Side(5), 0),
                new Design("3 and 5", three, new Side(5), 0),
                new Design("2 and 3", new Side(2), three, 0, 0.025, 0.065),
                new Design("2 and 5", new Side(2), new Side(5), 0),
                new Design("2 and 10", new Side(2), new Side(10), 0),
                new Design("3 and 3, 10% and 30%", three, new Side(3, 0.3, TRACKS), 0, 0.035, 0.08),
                new Design("3 and 6, 30% and 10%", new Side(3, 0.3, TRACKS), new Side(6), 0, 0.035, 0.08),
                new Design("3 and 6, 10% and 30%", three, new Side(6, 0.3, TRACKS), 0),
                new Design("3 and 3, 300 and 20 tracks", three, new Side(3, SCATTER, 20), 0, 0.035, 0.08),
                new Design("3 days", three, three, 0.3),
                new Design("5 days", new Side(5), new Side(5), 0.3),
                new Design("4 days, one lacking", new Side(4), three, 0.3))) {
            double falsely = rate(design.name + ": false", EXPERIMENTS, () -> pValue(design, 1) < LEVEL);
            double found = rate(design.name + ": doubling", EXPERIMENTS, () -> pValue(design, 2) < LEVEL);
            assertThat(falsely).as(design.name).isBetween(design.least, design.most);
            assertThat(found).as(design.name).isGreaterThan(design.name.equals("3 and 3") ? 0.95 : 2 * falsely);
        }
    }

    @Test
    void severalConditions() {
        for (int others : new int[] {2, 5}) {
            List<double[]> pValues = Stream.generate(() -> {
                        List<Point> reference = movies(0, 1, new Side(3), new double[0]);
                        return IntStream.range(0, others)
                                .mapToDouble(i -> pValue(reference, movies(1, 1, new Side(3), new double[0])))
                                .toArray();
                    })
                    .limit(EXPERIMENTS)
                    .toList();
            java.util.Iterator<double[]> plain = pValues.iterator();
            java.util.Iterator<double[]> adjusted =
                    pValues.stream().map(Holm::adjusted).iterator();
            assertThat(rate(others + " against a reference: any false, plain", EXPERIMENTS, () -> any(plain.next())))
                    .isGreaterThan(0.07);
            assertThat(rate(
                            others + " against a reference: any false, adjusted",
                            EXPERIMENTS,
                            () -> any(adjusted.next())))
                    .isBetween(0.03, 0.055);
        }
    }

    @Test
    void aTrendOverThreeLevels() {
        for (int movies : new int[] {1, 3}) {
            for (double ratio : new double[] {1, 2}) {
                double rate = rate(
                        "trend, " + movies + " a level, ratio " + ratio,
                        EXPERIMENTS,
                        () -> LEVEL
                                > new Dependence(Stream.of(0.0, 0.5, 1.0)
                                                .flatMap(
                                                        x -> movies(x, ratio, new Side(movies), new double[0]).stream())
                                                .toList())
                                        .pValue());
                assertThat(rate).isBetween(ratio == 1 ? 0.04 : 0.2, ratio == 1 ? 0.06 : 1);
            }
        }
    }

    /** A third of the movies have no processive track at all, so most tests are on plain values. */
    @Test
    void aFigureThatIsOftenZero() {
        assertThat(rate(
                        "3 and 3, often zero: false",
                        EXPERIMENTS,
                        () -> LEVEL
                                > new Dependence(IntStream.range(0, 6)
                                                .mapToObj(i -> new Point(
                                                        i % 2,
                                                        random.nextInt(3) == 0 ? 0 : random.nextExponential(),
                                                        "" + i,
                                                        "",
                                                        ""))
                                                .toList())
                                        .pValue()))
                .isBetween(0.02, 0.065);
    }

    /** The folders are written and read once; each experiment then draws its six from them. */
    @Test
    void resultFolders(@TempDir Path folder) throws IOException {
        RunControl control = RunControl.withThreads(1);
        StringBuilder sheet = new StringBuilder("folder,condition\n");
        for (int i = 0; i < FOLDERS + DOUBLED_FOLDERS; i++) {
            double factor = (i < FOLDERS ? 1 : 2) * Math.exp(SCATTER * random.nextGaussian());
            Scene scene = Scene.typical()
                    .sized(250, 250, 150)
                    .with(Knob.STRONG_SHARE, 0)
                    .with(Knob.WEAK_DWELL_S, factor);
            Output output = Output.to(folder.resolve("results/m" + i)).withoutReport();
            Jobs.write(TrueTracks.of(new Simulation(scene, i), 0.1).analysed(Settings.defaults()), output, control);
            sheet.append("m").append(i).append(i < FOLDERS ? ",usual\n" : ",doubled\n");
        }
        List<Comparison.Condition> pools = Comparing.run(
                        List.of(folder.resolve("results")),
                        Files.writeString(folder.resolve("sheet.csv"), sheet),
                        "",
                        Output.to(folder.resolve("out")).withoutReport(),
                        control)
                .conditions();
        List<Replicate> usual = new ArrayList<>(pools.get(0).replicates());
        List<Replicate> doubled = new ArrayList<>(pools.get(1).replicates());
        assertThat(usual).hasSize(FOLDERS);
        Random shuffler = new Random(1);
        for (Headline headline : List.of(Headline.MEAN_DWELL, Headline.MEAN_LIFETIME)) {
            for (List<Replicate> pool : List.of(usual, doubled)) {
                boolean isNull = pool.size() == FOLDERS;
                double rate = rate("folders, " + headline.key() + (isNull ? ": false" : ": doubling"), DRAWS, () -> {
                    Collections.shuffle(usual, shuffler);
                    Collections.shuffle(doubled, shuffler);
                    List<Replicate> six = Stream.concat(
                                    usual.subList(0, 3).stream().map(movie -> in("a", movie)),
                                    pool.subList(3, 6).stream().map(movie -> in("b", movie)))
                            .toList();
                    return new Comparison(six, movie -> new Reading(movie, Map.of()), "a", List.of(), List.of())
                                    .difference(headline.key(), "b")
                                    .pValue()
                            < LEVEL;
                });
                assertThat(rate).isBetween(isNull ? 0.03 : 0.9, isNull ? 0.07 : 1);
            }
        }
    }

    private static Replicate in(String condition, Replicate movie) {
        return new Replicate(
                movie.name(),
                condition,
                movie.origin(),
                movie.settings(),
                movie.figures(),
                movie.profiles(),
                List.of());
    }

    private double pValue(Design design, double ratio) {
        double[] days = IntStream.range(0, design.dayScatter > 0 ? design.reference.movies : 0)
                .mapToDouble(day -> Math.exp(design.dayScatter * random.nextGaussian()))
                .toArray();
        return pValue(movies(0, ratio, design.reference, days), movies(1, ratio, design.condition, days));
    }

    private static double pValue(List<Point> reference, List<Point> condition) {
        return new Dependence(
                        Stream.concat(reference.stream(), condition.stream()).toList())
                .pValue();
    }

    /** A movie's figure is the mean of its tracks' exponential dwell times. */
    private List<Point> movies(double x, double ratio, Side side, double[] days) {
        List<Point> movies = new ArrayList<>();
        for (int movie = 0; movie < side.movies; movie++) {
            double sum = 0;
            for (int track = 0; track < side.tracks; track++) {
                sum += random.nextExponential();
            }
            double lifetime = Math.pow(ratio, x)
                    * Math.exp(side.scatter * random.nextGaussian())
                    * (days.length > 0 ? days[movie] : 1);
            movies.add(
                    new Point(x, lifetime * sum / side.tracks, x + "/" + movie, days.length > 0 ? "" + movie : "", ""));
        }
        return movies;
    }

    private static boolean any(double[] pValues) {
        return Arrays.stream(pValues).anyMatch(p -> p < LEVEL);
    }

    private static double rate(String name, int trials, BooleanSupplier finding) {
        double rate = IntStream.range(0, trials)
                        .filter(trial -> finding.getAsBoolean())
                        .count()
                / (double) trials;
        System.out.printf(Locale.ROOT, "%-50s %5.1f%%%n", name, 100 * rate);
        return rate;
    }
}
