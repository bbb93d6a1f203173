package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.util.List;
import myosintracker.MyosinTracker;
import myosintracker.imagej.TrackMovieCommand;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import net.imagej.DefaultDataset;
import net.imagej.ImgPlus;
import net.imagej.axis.Axes;
import net.imagej.axis.AxisType;
import net.imagej.axis.DefaultLinearAxis;
import net.imagej.axis.EnumeratedAxis;
import net.imagej.types.DataTypeService;
import net.imglib2.img.ImagePlusAdapter;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** ImageJ2's images, which are on the class path only where TrackMate is. */
class DatasetIT {
    private static final int FRAMES = 12;
    private static final ImagePlus MOVIE =
            ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1).excerpt(0, FRAMES));
    private static final Result EXPECTED = new MyosinTracker(Settings.defaults()).track(MOVIE);
    private static final MyosinTracker SECOND_CHANNEL =
            new MyosinTracker(Settings.defaults().with("channel", 2));

    /** With the axes channel, time, y and x, in nm and ms, and the movie in the second channel. */
    private static ImgPlus<FloatType> shuffled(AxisType time) {
        Img<FloatType> pixels = ArrayImgs.floats(2, FRAMES, MOVIE.getHeight(), MOVIE.getWidth());
        for (int frame = 0; frame < FRAMES; frame++) {
            float[] plane = (float[]) MOVIE.getStack().getPixels(frame + 1);
            for (int at = 0; at < plane.length; at++) {
                pixels.getAt(1, frame, at / MOVIE.getWidth(), at % MOVIE.getWidth())
                        .set(plane[at]);
            }
        }
        return new ImgPlus<>(
                pixels,
                "shuffled",
                new DefaultLinearAxis(Axes.CHANNEL),
                new DefaultLinearAxis(time, "ms", 200),
                new DefaultLinearAxis(Axes.Y, "nm", 34),
                new DefaultLinearAxis(Axes.X, "nm", 34));
    }

    private static void assertIsTheMovies(Result result) {
        for (String column : List.of("x_um", "y_um", "time_s")) {
            assertThat(MyosinTracker.column(result, "spots", column))
                    .isNotEmpty()
                    .isEqualTo(MyosinTracker.column(EXPECTED, "spots", column));
        }
    }

    @Test
    void anImgPlusKeepsItsAxesAndCalibration() {
        Result result = SECOND_CHANNEL.track(shuffled(Axes.TIME));

        assertIsTheMovies(result);
        assertThat(result.analysis().movie().name()).isEqualTo("shuffled");
        assertIsTheMovies(new MyosinTracker(Settings.defaults()).track(ImagePlusAdapter.<FloatType>wrapImgPlus(MOVIE)));
    }

    @Test
    void theCommandTakesADataset() throws Exception {
        try (Context context = new Context(CommandService.class, DataTypeService.class)) {
            Object result = context.service(CommandService.class)
                    .run(
                            TrackMovieCommand.class,
                            true,
                            "dataset",
                            new DefaultDataset(context, shuffled(Axes.TIME)),
                            "options",
                            "channel=2")
                    .get()
                    .getOutput("result");

            assertIsTheMovies((Result) result);
        }
    }

    @Test
    void nothingIsGuessed() {
        ImagePlus untimed = MOVIE.duplicate();
        untimed.getCalibration().frameInterval = 0;
        ImgPlus<FloatType> uneven = shuffled(Axes.TIME);
        uneven.setAxis(new EnumeratedAxis(Axes.TIME, "s", new double[] {0, 1, 2, 3, 4, 5, 20, 21, 22, 23, 24, 25}), 1);
        MyosinTracker plain = new MyosinTracker(Settings.defaults());

        assertThatThrownBy(() -> plain.track(shuffled(Axes.TIME))).hasMessageContaining("has 2 channels");
        assertThatThrownBy(() -> plain.track(ImagePlusAdapter.<FloatType>wrapImgPlus(untimed)))
                .hasMessageContaining("no frame interval");
        assertThatThrownBy(() -> SECOND_CHANNEL.track(uneven)).hasMessageContaining("no frame interval");
        assertThatThrownBy(() -> SECOND_CHANNEL.track(shuffled(Axes.get("Lifetime"))))
                .hasMessageContaining("Channel, Lifetime, Y, X");
    }

    @Test
    void aZAxisIsTakenAsTimeWithAWarning() {
        Result result = new MyosinTracker(Settings.defaults().with("channel", 2).with("frame_interval", 0.2))
                .track(shuffled(Axes.Z));

        assertIsTheMovies(result);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("labelled Z"));
    }

    @Test
    void trackMateRefusesAPartThatItWouldIgnore() {
        assertThatThrownBy(
                        () -> MyosinTrackMate.create(MOVIE, Settings.defaults().with("mask_bad_frames", true)))
                .hasMessageContaining("TrackMate cannot take over");
    }
}
