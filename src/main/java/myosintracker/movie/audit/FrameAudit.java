package myosintracker.movie.audit;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Movie;

/** Which of a movie's frames are spoilt, each judged against the nearest sound one, so that a slow change such as bleaching is no fault. */
public final class FrameAudit {
    /** A frame has one fault at most: the first of these that fits. */
    public enum Fault {
        NOT_NUMBERS,
        SATURATED,
        BLANK,
        REPEATED
    }

    /** The levels keep two frames apart whose checksums agree by chance. */
    public record Note(Levels levels, long checksum) {}

    /** So much more of a frame than of its neighbour may be NaN, or at one extreme value, as where its readout was cut short. */
    private static final double TOLERATED_EXCESS_SHARE = 0.2;

    private static final double LEAST_SHIFT_IN_GRAINS = 3;
    private static final double MOSTLY = 0.5;
    /** Lamps flicker by far less. A frame beyond this factor from its neighbour had no light, or a flash. */
    private static final double TOLERATED_LIGHT_FACTOR = 3;
    /** A level this many times the grain is an intensity, and no contrast about zero. */
    private static final double LEAST_INTENSITY_IN_GRAINS = 10;
    /** More repeats than this are how the movie was made, and masking them would leave no steps. */
    private static final double MOST_MASKED_REPEATS_SHARE = 0.25;

    private static final int CHECKSUM_BYTES = 12;

    private final List<Note> notes;
    private final double fieldShare;
    private final List<Levels> usable = new ArrayList<>();
    private final Map<Fault, List<Integer>> spoilt = new EnumMap<>(Fault.class);

    /**
     * @param dropped the frames that are known to hold no picture
     * @param fieldShare of a frame's pixels, those that belong to the field; the others are masked on purpose
     */
    public FrameAudit(List<Note> notes, List<Integer> dropped, double fieldShare) {
        this.notes = notes;
        this.fieldShare = fieldShare;
        Set<Integer> known = new HashSet<>(dropped);
        Map<Integer, Fault> faults = faults(notes.stream().map(Note::levels).toList());
        Map<Long, List<Levels>> seen = new HashMap<>();
        for (int index = 0; index < notes.size(); index++) {
            Note note = notes.get(index);
            if (!faults.containsKey(index) && (note.levels.isConstant() || isNew(note, seen))) {
                usable.add(note.levels);
            } else if (!known.contains(index)) {
                spoilt.computeIfAbsent(faults.getOrDefault(index, Fault.REPEATED), any -> new ArrayList<>())
                        .add(index);
            }
        }
    }

    public static FrameWatch<Note> watch(Movie movie) {
        return new FrameWatch<>(movie, () -> {
            FrameChecksum checksum = new FrameChecksum(movie.info().width());
            return (index, frame) -> new Note(Levels.of(frame), checksum.of(frame));
        });
    }

    public int frames() {
        return notes.size();
    }

    public List<Integer> framesWith(Fault fault) {
        return spoilt.getOrDefault(fault, List.of());
    }

    /** Whether leaving out the frames with this fault would help. */
    public boolean canMask(Fault fault) {
        return !usable.isEmpty()
                && (fault != Fault.REPEATED || framesWith(fault).size() <= MOST_MASKED_REPEATS_SHARE * frames());
    }

    /** The spoilt frames that can be masked, in order. */
    public List<Integer> maskable() {
        return spoilt.keySet().stream()
                .filter(this::canMask)
                .flatMap(fault -> framesWith(fault).stream())
                .sorted()
                .toList();
    }

    /** Of the frames without a fault. */
    public List<Levels> usableLevels() {
        return List.copyOf(usable);
    }

    /** Of every value of every frame. */
    public static String checksum(List<Note> notes) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * notes.size());
        notes.forEach(note -> bytes.putInt((int) note.checksum));
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()), 0, CHECKSUM_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    /** Not by a set of the notes: the first use of a record's own hash holds up all threads for 25 ms. */
    private static boolean isNew(Note note, Map<Long, List<Levels>> seen) {
        List<Levels> alike = seen.computeIfAbsent(note.checksum, checksum -> new ArrayList<>());
        return !alike.contains(note.levels) && alike.add(note.levels);
    }

    /** From the most ordinary frame, forwards and then backwards. */
    private static Map<Integer, Fault> faults(List<Levels> frames) {
        Map<Integer, Fault> faults = new HashMap<>();
        int ordinary = mostOrdinary(frames);
        for (int step : new int[] {1, -1}) {
            Levels sound = frames.get(ordinary);
            for (int index = ordinary; index >= 0 && index < frames.size(); index += step) {
                Optional<Fault> fault = faultOf(frames.get(index), sound);
                if (fault.isPresent()) {
                    faults.put(index, fault.get());
                } else if (!frames.get(index).isConstant()) {
                    sound = frames.get(index);
                }
            }
        }
        return faults;
    }

    /** Of the frames that hold a picture, however few they are, one that is sound beside their medians. */
    private static int mostOrdinary(List<Levels> frames) {
        List<Levels> pictures = frames.stream().filter(FrameAudit::isPicture).toList();
        Levels usual = new Levels(
                Samples.median(pictures, Levels::finiteShare),
                Samples.median(pictures, Levels::mean),
                Samples.median(pictures, Levels::grain),
                Samples.median(pictures, Levels::lowestShare),
                Samples.median(pictures, Levels::highestShare),
                Samples.median(pictures, Levels::flatShare));
        return IntStream.range(0, frames.size())
                .filter(index -> isPicture(frames.get(index)))
                .boxed()
                .min(Comparator.comparing((Integer index) ->
                                faultOf(frames.get(index), usual).isPresent())
                        .thenComparingDouble(index -> Math.abs(frames.get(index).mean() - usual.mean())))
                .orElse(0);
    }

    private static boolean isPicture(Levels levels) {
        return levels.finiteShare() > 0 && !levels.isConstant();
    }

    private static Optional<Fault> faultOf(Levels own, Levels sound) {
        if (own.finiteShare() == 0 || own.finiteShare() < (1 - TOLERATED_EXCESS_SHARE) * sound.finiteShare()) {
            return Optional.of(Fault.NOT_NUMBERS);
        }
        double light = sound.mean() > LEAST_INTENSITY_IN_GRAINS * sound.grain() ? own.mean() / sound.mean() : 1;
        double pile = own.clippedShare() - sound.clippedShare();
        // A pile at the background's level that is not whole rows is clipped noise, above which the filaments still
        // show.
        boolean piled = pile > TOLERATED_EXCESS_SHARE
                && (own.clippedShare() - own.flatShare()
                                <= (sound.clippedShare() + TOLERATED_EXCESS_SHARE) * (1 - own.flatShare())
                        || Math.abs(own.mean() - sound.mean()) > LEAST_SHIFT_IN_GRAINS * sound.grain());
        if (isPicture(sound) && !piled && light <= TOLERATED_LIGHT_FACTOR && light >= 1 / TOLERATED_LIGHT_FACTOR) {
            return Optional.empty();
        }
        return Optional.of(own.mean() > sound.mean() + sound.grain() ? Fault.SATURATED : Fault.BLANK);
    }

    /** Whether most of the usual frame is masked, which is then no fault of single frames. */
    public boolean isMostlyMasked() {
        return Samples.median(usable, Levels::finiteShare) < MOSTLY * fieldShare;
    }
}
