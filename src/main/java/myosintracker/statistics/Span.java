package myosintracker.statistics;

import myosintracker.track.Track;

/** The frames, or the points of a track, from {@code first} up to, but without, {@code end}. */
public record Span(int first, int end) {
    public static final Span ALL = new Span(0, Integer.MAX_VALUE);

    public boolean holds(int frame) {
        return frame >= first && frame < end;
    }

    public boolean holds(Filament filament, int point) {
        return holds(filament.track().frame(point));
    }

    int size() {
        return end - first;
    }

    /** The numbers of the points that lie in these frames. */
    public Span pointsOf(Track track) {
        int from = 0;
        int to = track.size();
        while (from < to && track.frame(from) < first) {
            from++;
        }
        while (to > from && track.frame(to - 1) >= end) {
            to--;
        }
        return new Span(from, to);
    }

    public boolean meets(Filament filament) {
        return filament.track().frame(0) < end && filament.track().last().frame() >= first;
    }
}
