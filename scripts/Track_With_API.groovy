#@ File (label = "Movie") movie
#@ File (label = "Result folder", style = "directory") output
#@ String (label = "Method", choices = {"paper", "refined"}) method

import myosintracker.MyosinTracker
import myosintracker.pipeline.Settings
import myosintracker.workflow.Output

// For a movie that states no calibration, add .with("pixel_size", 0.034).with("frame_interval", 0.2).
def tracker = new MyosinTracker(Settings.defaults().with("method", method))
def result = tracker.track(movie.toPath())
tracker.write(result, Output.to(output.toPath()))

double[] dwellS = MyosinTracker.column(result, "tracks", "dwell_s")
println "${dwellS.length} tracks; mean dwell ${result.estimate('mean_dwell_s')} s"
// A loop has no value. Fiji would show the value of a last line in windows.
for (warning in result.warnings())
    println "Warning: $warning"
