package myosintracker.simulation;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.track.MotionState;

/** Lands filaments at random places and angles, and has a {@link Walker} follow each until it leaves. */
public final class BindingEvents {
    private final FilamentSource source;
    private final Stage stage;
    private final Rectangle2D areaPx;
    private final long seed;
    private final List<List<TrueSpot>> events = new ArrayList<>();

    public BindingEvents(FilamentSource source, Stage stage, Rectangle2D areaPx, long seed) {
        this.source = source;
        this.stage = stage;
        this.areaPx = areaPx;
        this.seed = seed;
    }

    /** Filaments that come and go, so that the mean number in the area is {@code bound} from the first frame on. */
    public void addSteadyState(double bound) {
        SplittableRandom random = new SplittableRandom(seed);
        double landings = bound / source.meanDwellFrames();
        for (int frame = 0; frame < stage.frames(); frame++) {
            double expected = frame == 0 ? bound : landings;
            for (double clock = random.nextExponential(); clock < expected; clock += random.nextExponential()) {
                add(frame, source.drawVisitor(frame == 0, stage.frames() - frame, random), random);
            }
        }
    }

    /** Filaments that are still from the first frame to the last. */
    public void addStuck(int count) {
        Kinetics still = Kinetics.of(Collections.nCopies(stage.frames(), MotionState.STILL));
        for (int index = 0; index < count; index++) {
            SplittableRandom random = Chance.STUCK.of(seed, index);
            add(0, new FilamentSource.Drawn(source.drawStuck(stage.frames(), random), still), random);
        }
    }

    public void add(int frame, FilamentSource.Drawn filament, SplittableRandom random) {
        Walker.Landing landing = new Walker.Landing(
                events.size(),
                frame,
                new Point2D.Double(
                        random.nextDouble(areaPx.getMinX(), areaPx.getMaxX()),
                        random.nextDouble(areaPx.getMinY(), areaPx.getMaxY())),
                random.nextDouble(-Math.PI, Math.PI));
        events.add(new Walker(landing, filament, source.stepModel(), stage, seed).walk(random));
    }

    /** Every binding event as its spots in order of time. An event's id is its index. */
    public List<List<TrueSpot>> all() {
        return List.copyOf(events);
    }
}
