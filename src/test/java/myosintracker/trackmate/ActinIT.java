package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.TrackMate;
import ij.ImagePlus;
import ij.plugin.RGBStackMerge;
import java.awt.geom.Point2D;
import java.util.Arrays;
import myosintracker.MyosinTracker;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.FibreAssay;
import org.junit.jupiter.api.Test;

/** An actin channel of TrackMate's image. */
class ActinIT {
    private static final Settings SETTINGS = Settings.defaults()
            .with("channel", 1)
            .with("actin_channel", 2)
            .with("threshold", 2)
            .with("min_pixels", 10)
            .with("min_area", 20);

    private static ImagePlus image() {
        Movie movie = new FibreAssay(128, 60, 12, 50, 1).movie(new Point2D.Double(2, 0));
        ImagePlus[] channels = {ImagePlusMovies.toImagePlus(movie), ImagePlusMovies.toImagePlus(movie.channel(2))};
        ImagePlus image = RGBStackMerge.mergeChannels(channels, true);
        image.setCalibration(channels[0].getCalibration());
        return image;
    }

    @Test
    void spotsAndTracksGetTheirFeaturesAndTheExportEqualsTheMenusRun() {
        ImagePlus image = image();
        Result direct = new MyosinTracker(SETTINGS).track(image);

        TrackMate trackmate = TrackMateIT.processed(MyosinTrackMate.create(image, SETTINGS));
        Result exported = MyosinTrackMate.result(trackmate);

        Model model = trackmate.getModel();
        assertThat(TrackMateIT.spots(model).stream()
                        .mapToDouble(spot -> spot.getFeature("MYOSIN_ON_ACTIN"))
                        .filter(flag -> flag == 1)
                        .count())
                .isPositive()
                .isEqualTo(Arrays.stream(MyosinTracker.column(direct, "spots", "on_actin"))
                        .filter(flag -> flag == 1)
                        .count());
        assertThat(model.getTrackModel().trackIDs(true))
                .extracting(id -> model.getFeatureModel().getTrackFeature(id, "MYOSIN_ON_ACTIN_FRACTION"))
                .isNotEmpty()
                .isSubsetOf(Arrays.stream(MyosinTracker.column(direct, "tracks", "on_actin_fraction"))
                        .boxed()
                        .toList());
        assertThat(exported.estimate("actin_length_um")).isEqualTo(direct.estimate("actin_length_um"));
        assertThat(exported.estimate("dwell_on_actin_s").value())
                .isEqualTo(direct.estimate("dwell_on_actin_s").value());
    }

    @Test
    void anActinFileIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> MyosinTrackMate.create(image(), SETTINGS.with("actin", "actin.tif")))
                .hasMessageContaining("Merge the actin into the movie");
    }
}
