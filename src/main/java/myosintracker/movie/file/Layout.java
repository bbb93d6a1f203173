package myosintracker.movie.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/**
 * Which page of which file holds each plane of a TIFF stack.
 *
 * @param pages by plane number, in which the channel counts fastest, then Z, then time; null for a missing plane
 */
record Layout(Axes axes, IntFunction<@Nullable Page> pages, Calibration calibration, List<Caveat> warnings) {
    record Page(Path file, int index) {}

    static Layout interleaved(Axes axes, Path file) {
        return new Layout(axes, plane -> new Page(file, plane), Calibration.UNKNOWN, List.of());
    }

    static Axes checkedAxes(double channels, double slices, double frames, Path file) {
        if (!(channels >= 1 && slices >= 1 && frames >= 1 && channels * slices * frames <= Series.MAX_PLANES)) {
            throw BinaryFile.damaged(
                    file,
                    "it claims " + Numbers.rounded(channels * slices * frames, 15) + " planes, where from 1 to "
                            + Series.MAX_PLANES + " are allowed");
        }
        return new Axes((int) channels, (int) slices, (int) frames);
    }

    static int planeNumber(Axes axes, int channel, int slice, int frame) {
        return channel + axes.channels() * (slice + axes.slices() * frame);
    }

    static InputException severalPositions(Path file, int count) {
        return MovieFiles.needsBioFormats(file + " holds " + count
                + " positions or series, which are not one time series. Each must be tracked apart.");
    }

    int pagesIn(Path file) {
        int count = 0;
        for (int plane = 0; plane < axes.channels() * axes.slices() * axes.frames(); plane++) {
            Page page = pages.apply(plane);
            count += page != null && page.file().equals(file) ? 1 : 0;
        }
        return count;
    }

    List<Page> timeSeries(int chosenChannel, Path file) {
        int duration = axes.duration(file.toString());
        int channel = axes.channelIndex(chosenChannel, file.toString());
        List<Page> series = new ArrayList<>();
        for (int time = 0; time < duration; time++) {
            Page page = pages.apply(channel + axes.channels() * time);
            if (page == null) {
                throw MovieFiles.needsBioFormats(file + " lacks time point " + time + " of the " + duration
                        + " that it lists; the acquisition may have been stopped early.");
            }
            series.add(page);
        }
        return series;
    }
}
