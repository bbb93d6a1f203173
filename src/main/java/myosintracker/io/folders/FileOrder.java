package myosintracker.io.folders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.timeline.Moment;
import myosintracker.io.timeline.StampSteps;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The order in time of files whose names differ only in their numbers: by the number that counts them, or by a clock.
 *
 * @param moments one for each file, stamped where the names hold the time
 */
record FileOrder(List<Path> files, List<Moment> moments, List<Caveat> warnings) {
    private static final Pattern POSITION_LABEL = Pattern.compile("(^|[^a-z])(pos|position|xy)[-_]?$");
    private static final Pattern SLICE_LABEL = Pattern.compile("(^|[^a-z])z[-_]?$");

    /** Numbers whose usual step is this many times their common divisor measure time, and do not count. */
    private static final int LEAST_MEASURING_STEP = 5;

    static FileOrder of(List<NumberedName> names, Path folder) {
        if (names.size() == 1) {
            return new FileOrder(List.of(names.get(0).file()), List.of(new Moment(0, Double.NaN)), List.of());
        }
        int counter = counter(names);
        ClockNames clock = ClockNames.in(names);
        if (clock != null && (counter < 0 || !countsInStep(clock, counter))) {
            List<ClockNames.Timed> timed = clock.files();
            return new FileOrder(
                    timed.stream().map(file -> file.name().file()).toList(),
                    IntStream.range(0, timed.size())
                            .mapToObj(
                                    index -> new Moment(index, timed.get(index).seconds()))
                            .toList(),
                    List.of());
        }
        if (counter < 0) {
            throw new InputException("No number in the names in " + folder + " counts the frames alone (" + range(names)
                    + "): they may be several positions, slices or channels. Keep one time series per folder.");
        }
        return counted(
                names.stream()
                        .sorted(Comparator.comparingLong(name -> name.number(counter)))
                        .toList(),
                counter,
                folder);
    }

    boolean hasGaps() {
        return moments.get(moments.size() - 1).index() >= moments.size();
    }

    /** The field that tells all files apart, in the narrowest range; -1 if none does. */
    private static int counter(List<NumberedName> names) {
        int best = -1;
        long narrowest = Long.MAX_VALUE;
        for (int field = 0; field < names.get(0).fields(); field++) {
            List<Long> values = NumberedName.distinct(names, field);
            long span = values.get(values.size() - 1) - values.get(0);
            if (values.size() == names.size()
                    && span < narrowest
                    && !names.get(0).isLabelled(field, POSITION_LABEL)) {
                best = field;
                narrowest = span;
            }
        }
        return best;
    }

    /**
     * Whether what may be a clock is better taken as a counter, which claims no interval. So it is where one number rises
     * evenly, or rises where a counter would stand: after the seconds, or alone without passing a minute.
     */
    private static boolean countsInStep(ClockNames clock, int counter) {
        long[] steps = steps(clock.files().stream()
                .mapToLong(file -> file.name().number(counter))
                .toArray());
        List<Integer> minutes = clock.files().stream()
                .map(file -> (int) file.seconds() / 60)
                .distinct()
                .toList();
        boolean isAlone = clock.end() == clock.first() + 1 && minutes.size() == 1 || minutes.equals(List.of(0));
        boolean mayHaveGaps = isAlone || clock.hasFraction() && counter == clock.end() - 1;
        return Arrays.stream(steps).allMatch(step -> step > 0 && (mayHaveGaps || step == steps[0]));
    }

    private static FileOrder counted(List<NumberedName> names, int field, Path folder) {
        long[] steps =
                steps(names.stream().mapToLong(name -> name.number(field)).toArray());
        long divisor = Arrays.stream(steps).reduce(0, ArithmeticUtils::gcd);
        double usual = StampSteps.lowerMedian(Arrays.stream(steps).asDoubleStream());
        double unit = usual >= (double) LEAST_MEASURING_STEP * divisor ? usual : divisor;
        List<Moment> moments = new ArrayList<>(List.of(new Moment(0, Double.NaN)));
        long index = 0;
        for (long step : steps) {
            index += Math.max(1, Math.round(step / unit));
            moments.add(new Moment(index, Double.NaN));
        }
        if (index >= 2L * names.size()) {
            throw new InputException("The numbering in " + folder + " has more gaps than frames (" + range(names)
                    + "). Number the frames without gaps, and move other images away.");
        }
        List<Caveat> warnings = new ArrayList<>();
        if (names.get(0).isLabelled(field, SLICE_LABEL)) {
            warnings.addAll(new Axes(1, names.size(), 1).warnings());
        }
        if (unit > 1) {
            warnings.add(
                    new Caveat(
                            "numbered_in_steps",
                            Caveat.Affects.TIMES,
                            "The frames are numbered in steps of " + (unit > divisor ? "about " : "") + Math.round(unit)
                                    + ", with gaps between; the frame interval is taken as the time from one file to the next."));
        }
        IntStream.range(1, moments.size())
                .filter(file -> moments.get(file).index() > file)
                .findFirst()
                .ifPresent(file -> warnings.add(new Caveat(
                        "gap_in_numbering",
                        Caveat.Affects.NOTHING,
                        "There is a gap in the numbering: the first that is missing is number "
                                + (names.get(file - 1).number(field) + Math.round(unit)) + ", before "
                                + names.get(file).name() + ".")));
        return new FileOrder(names.stream().map(NumberedName::file).toList(), moments, warnings);
    }

    private static long[] steps(long[] numbers) {
        return IntStream.range(1, numbers.length)
                .mapToLong(i -> numbers[i] - numbers[i - 1])
                .toArray();
    }

    private static String range(List<NumberedName> names) {
        return names.get(0).name() + " to " + names.get(names.size() - 1).name();
    }
}
