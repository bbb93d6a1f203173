#@ File (label = "Movie") movie
#@ File (label = "Result folder", style = "directory") output
#@ String (label = "Method", choices = {"paper", "refined"}) method

import fiji.plugin.trackmate.io.TmXmlWriter
import ij.IJ
import myosintracker.MyosinTracker
import myosintracker.pipeline.Settings
import myosintracker.trackmate.MyosinTrackMate
import myosintracker.workflow.Output

def settings = Settings.defaults().with("method", method)
def image = IJ.openImage(movie.path)
if (image == null)
    throw new IllegalArgumentException("ImageJ cannot open $movie")

// An ordinary TrackMate object: add filters to trackmate.settings, or swap a module, before it runs.
def trackmate = MyosinTrackMate.create(image, settings)
if (!trackmate.checkInput() || !trackmate.process())
    throw new IllegalStateException(trackmate.errorMessage)

def model = trackmate.model
def tracks = model.trackModel.trackIDs(true)
def walkers = tracks.count { model.featureModel.getTrackFeature(it, "MYOSIN_PROCESSIVE_SEGMENTS") > 0 }
println "$walkers of ${tracks.size()} tracks walk"

new MyosinTracker(settings).write(MyosinTrackMate.result(trackmate), Output.to(output.toPath()))
def xml = new TmXmlWriter(new File(output, "trackmate.xml"))
xml.appendModel(model)
xml.appendSettings(trackmate.settings)
xml.writeToFile()
