package myosintracker.statistics;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.track.Track;

/** The frames, or the points of a track, from {@code first} up to, but without, {@code end}. */
public record Span(int first, int end) {
    public static final Span ALL = new Span(0, Integer.MAX_VALUE);

    /** In so many equal parts, to the frame, or in single frames if it has fewer. */
    public List<Span> parts(int most) {
        long length = end - first;
        int count = (int) Math.min(most, length);
        return IntStream.range(0, count)
                .mapToObj(part ->
                        new Span(first + (int) (part * length / count), first + (int) ((part + 1) * length / count)))
                .toList();
    }

    public int middle() {
        return first + (end - first) / 2;
    }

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
