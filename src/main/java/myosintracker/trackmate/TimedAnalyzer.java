package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import myosintracker.common.RunControl;
import myosintracker.results.Column;
import net.imglib2.algorithm.Benchmark;
import net.imglib2.algorithm.MultiThreaded;

/** What TrackMate asks of both an edge and a track analyzer. */
abstract class TimedAnalyzer extends DeclaredFeatures implements Benchmark, MultiThreaded {
    private int threads = Runtime.getRuntime().availableProcessors();
    private long processingMs;

    TimedAnalyzer(String key, List<? extends Column<?>> columns, UnaryOperator<String> featureKey) {
        super(key, columns, featureKey);
    }

    void update(Model model, Collection<Integer> trackIds) {
        long start = System.currentTimeMillis();
        MotionFeatures.update(model, trackIds, RunControl.withThreads(threads));
        processingMs = System.currentTimeMillis() - start;
    }

    /** The analysis itself widens to all tracks where the settings call for it. */
    public boolean isLocal() {
        return true;
    }

    @Override
    public long getProcessingTime() {
        return processingMs;
    }

    @Override
    public int getNumThreads() {
        return threads;
    }

    @Override
    public void setNumThreads() {
        threads = Runtime.getRuntime().availableProcessors();
    }

    @Override
    public void setNumThreads(int count) {
        threads = Math.max(1, count);
    }
}
