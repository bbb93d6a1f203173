package myosintracker.refined;

import java.util.List;
import java.util.Optional;
import myosintracker.method.Settler;
import myosintracker.movie.Movie;
import myosintracker.refined.learn.ObjectSign;
import myosintracker.refined.link.LongestStep;
import myosintracker.refined.states.DriftEvidence;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Learns from the movie what the published method is told. */
final class RefinedSettler implements Settler {
    @Override
    public List<Learnt> fixed() {
        return List.of(new Learnt(Setting.MIN_AREA, 0, "The significance and the learnt blur decide what is a spot."));
    }

    @Override
    public Optional<Learnt> dark(Movie contrast) {
        return Optional.of(ObjectSign.of(contrast));
    }

    @Override
    public Optional<Learnt> maxStep(List<Spot> spots) {
        return Optional.of(LongestStep.of(spots));
    }

    @Override
    public Optional<Learnt> maxStepOfLinked(List<Track> tracks) {
        return Optional.of(LongestStep.ofLinked(tracks));
    }

    @Override
    public Optional<Learnt> subtractDrift(List<Track> tracks, int frames) {
        return Optional.of(DriftEvidence.of(tracks, frames));
    }
}
