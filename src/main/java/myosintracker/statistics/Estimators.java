package myosintracker.statistics;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Segment;

/** A method's way to its headline figures. It gives only those that it has, and the outputs show only those. */
public interface Estimators {
    /** A figure, and the part of the tracks that it describes. */
    record Measured(Headline headline, State state, Evidence evidence) {}

    /**
     * @param survival the analysis of censored dwell times, which gives the lifetimes
     * @param corrections of the figures that allow for bleaching; empty where none does
     * @param ofParts the estimators for parts of the movie, which know what was learnt from the whole
     */
    record Estimates(List<Measured> figures, Survival survival, List<Correction> corrections, Estimators ofParts) {}

    /** {@link State#ALL}, then the states that the method tells apart. */
    List<State> states();

    /** The same figures for every movie, so that movies can be pooled; one that a movie lacks is undefined. */
    Estimates estimate(Descriptives tracks, StatisticsRules rules);

    /** The headline's estimator, for other tracks than all the included ones. */
    Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules);

    /** What a segment adds to the speed and the run length. */
    Walk walk(Filament filament, Segment segment, StatisticsRules rules);

    /** The tracks from which parts of a movie are taken. Those that the movie's end cuts are among them. */
    List<Filament> followed(Descriptives tracks);

    /** The figures that a window of time or a class of size has, each made when it is asked for. */
    Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS);
}
