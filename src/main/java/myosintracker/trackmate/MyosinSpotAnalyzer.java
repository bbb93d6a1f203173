package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.features.spot.SpotAnalyzer;
import fiji.plugin.trackmate.features.spot.SpotAnalyzerFactory;
import ij.ImagePlus;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import net.imagej.ImgPlus;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import org.scijava.plugin.Plugin;

/**
 * Declares the spot features, and tells of the image that it sees. The detector fills in the ellipse and the track analyzer
 * the motion; until then, and on other detectors' spots, they are NaN.
 */
@Plugin(type = SpotAnalyzerFactory.class)
public final class MyosinSpotAnalyzer<T extends RealType<T> & NativeType<T>> extends DeclaredFeatures
        implements SpotAnalyzerFactory<T> {
    public MyosinSpotAnalyzer() {
        super(
                "Myosin spot features",
                Stream.concat(Features.ELLIPSE.stream(), Features.POINT.stream())
                        .toList(),
                Features::key);
    }

    @Override
    public SpotAnalyzer<T> getAnalyzer(ImgPlus<T> image, int frame, int channel) {
        if (channel > 0) {
            return SpotAnalyzer.dummyAnalyzer();
        }
        List<String> keys = getFeatures();
        Double undefined = Double.NaN;
        ImagePlus source = Images.behind(image);
        Notes seen = source != null && Images.isMovie(source) ? Images.notes(source) : null;
        return spots -> {
            Iterator<Spot> any = spots.iterator();
            if (seen != null && any.hasNext()) {
                Sender.SPOT_ANALYZER.send(seen, List.of(any.next()));
            }
            for (Spot spot : spots) {
                if (seen == null) {
                    Spots.keepScale(spot);
                } else if (Spots.isNewOrMoved(spot)) {
                    Spots.place(spot, seen.get(Images.PIXEL_WIDTH), seen.get(Images.PIXEL_HEIGHT));
                }
                keys.forEach(key -> spot.getFeatures().putIfAbsent(key, undefined));
            }
        };
    }
}
