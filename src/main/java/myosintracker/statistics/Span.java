package myosintracker.statistics;

/** The frames from {@code first} up to, but without, {@code end}. */
public record Span(int first, int end) {
    static final Span ALL = new Span(0, Integer.MAX_VALUE);

    boolean holds(int frame) {
        return frame >= first && frame < end;
    }

    boolean holds(Filament filament, int point) {
        return holds(filament.track().frame(point));
    }

    boolean meets(Filament filament) {
        return filament.track().frame(0) < end && filament.track().last().frame() >= first;
    }
}
