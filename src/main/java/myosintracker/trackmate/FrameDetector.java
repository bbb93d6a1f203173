package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.detection.SpotDetector;
import java.util.ArrayList;
import java.util.List;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;

/** The detector on one frame. */
record FrameDetector<T extends RealType<T> & NativeType<T>>(MyosinDetector<T> detector) implements SpotDetector<T> {
    @Override
    public boolean checkInput() {
        return detector.checkInput();
    }

    @Override
    public boolean process() {
        return detector.process();
    }

    @Override
    public List<Spot> getResult() {
        List<Spot> spots = new ArrayList<>();
        detector.getResult().iterable(false).forEach(spots::add);
        return spots;
    }

    @Override
    public String getErrorMessage() {
        return detector.getErrorMessage();
    }

    @Override
    public long getProcessingTime() {
        return detector.getProcessingTime();
    }
}
