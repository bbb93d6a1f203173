package myosintracker.trackmate;

import fiji.plugin.trackmate.Logger;
import java.util.concurrent.CancellationException;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import net.imglib2.algorithm.MultiThreadedBenchmarkAlgorithm;
import org.jspecify.annotations.Nullable;
import org.scijava.Cancelable;

/** A stage of the engine as one of TrackMate's algorithms: with progress, cancelling, and errors as messages. */
abstract class EngineStep extends MultiThreadedBenchmarkAlgorithm implements Cancelable {
    private Logger logger = Logger.VOID_LOGGER;
    private volatile @Nullable String cancelReason;

    abstract void run(RunControl control);

    public void setLogger(Logger newLogger) {
        logger = newLogger;
    }

    @Override
    public boolean checkInput() {
        return true;
    }

    @Override
    public boolean process() {
        long start = System.currentTimeMillis();
        try {
            run(new RunControl(numThreads, (stage, done, total) -> {
                if (isCanceled()) {
                    throw new CancellationException();
                }
                logger.setProgress((double) done / total);
            }));
            return true;
        } catch (CancellationException e) {
            // TrackMate expects success from a cancelled step, whose result here stays empty.
            return true;
        } catch (InputException e) {
            errorMessage = e.message().in(Wording.LABELS) + "\n";
            return false;
        } finally {
            logger.setProgress(1);
            processingTime = System.currentTimeMillis() - start;
        }
    }

    @Override
    public boolean isCanceled() {
        return cancelReason != null;
    }

    @Override
    public void cancel(@Nullable String reason) {
        cancelReason = reason == null ? "Cancelled" : reason;
    }

    @Override
    public @Nullable String getCancelReason() {
        return cancelReason;
    }
}
