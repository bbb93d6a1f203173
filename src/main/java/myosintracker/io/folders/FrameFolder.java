package myosintracker.io.folders;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.ForeignFormats;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.Stacks;
import myosintracker.io.tiff.MicroManagerNotes;
import myosintracker.io.tiff.NamedParts;
import myosintracker.io.tiff.PageNote;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.movie.ScaleSource;

/**
 * A folder that holds one recording: files that say so themselves, or else the largest family of images whose names
 * differ only in their numbers, with one frame or one stack in each.
 */
public final class FrameFolder {
    private static final Pattern CHANNEL_LABEL = Pattern.compile("(^|[^a-z])(c|ch|channel|w)[-_]?$");

    /** What a camera's program adds to the names of all stacks but the first, as in _1, _X2, @0001 or (2). */
    private static final Pattern PART_MARK =
            Pattern.compile("(?i)[-_@ ]?(x|part)?\\(?[0-9]+\\)?(?=(\\.ome)?\\.[a-z]+$)");

    private final FolderListing listing;
    private final Path folder;
    private final List<Caveat> warnings = new ArrayList<>();

    private FrameFolder(FolderListing listing) {
        this.listing = listing;
        folder = listing.folder();
    }

    public static Series open(Path folder, int chosenChannel) {
        List<Path> below = FolderListing.acquisitionsIn(folder);
        if (below.size() > 1) {
            throw new InputException(folder + " holds " + below.size() + " positions or acquisitions, such as "
                    + FileNames.fileName(below.get(0)) + ". Name their folders one by one.");
        }
        FolderListing listing = FolderListing.of(below.isEmpty() ? folder : below.get(0));
        if (listing.images().isEmpty()) {
            throw ForeignFormats.folder(folder, FolderListing.entries(folder));
        }
        FrameFolder reader = new FrameFolder(listing);
        return reader.series(chosenChannel).withWarnings(reader.warnings);
    }

    private Series series(int chosenChannel) {
        List<NumberedName> largest = listing.families().get(0);
        List<List<NumberedName>> candidates = listing.families().stream()
                .filter(family -> family.size() == largest.size())
                .toList();
        for (List<NumberedName> family : candidates) {
            Path lead = family.get(0).file();
            List<Path> linked = Recordings.pixelFiles(lead);
            if (linked.size() > 1 || NamedParts.isMicroManagerStack(lead)) {
                Set<Path> own = new HashSet<>(linked);
                for (NumberedName other : family) {
                    if (!own.contains(other.file())) {
                        throw severalSeries(lead, other.file());
                    }
                }
                ignoreAllBut(linked);
                return ImageFiles.open(lead, chosenChannel);
            }
            Path head =
                    lead.resolveSibling(PART_MARK.matcher(family.get(0).name()).replaceFirst(""));
            if (!head.equals(lead) && listing.images().contains(head) && Recordings.framesIn(lead) > 1) {
                return numbered(List.of(head), family, chosenChannel);
            }
        }
        return numbered(List.of(), largest, chosenChannel);
    }

    /** @param head the first stack, where it has no number */
    private Series numbered(List<Path> head, List<NumberedName> family, int chosenChannel) {
        List<Path> members = new ArrayList<>(head);
        family.forEach(name -> members.add(name.file()));
        ignoreAllBut(members);
        List<NumberedName> chosen = ofChannel(family, chosenChannel);
        int channelInFile = chosen.size() < family.size() ? Axes.NO_CHANNEL : chosenChannel;
        FileOrder order = FileOrder.of(chosen, folder);
        List<Series> parts =
                opened(Stream.concat(head.stream(), order.files().stream()).toList(), channelInFile);
        if (parts.size() == 1) {
            return parts.get(0);
        }
        if (parts.stream().anyMatch(part -> part.planes().size() > 1)) {
            if (order.hasGaps()) {
                throw Stacks.separate(folder, "numbered with gaps");
            }
            return Stacks.joined(parts, folder);
        }
        warnings.addAll(order.warnings());
        return timed(Stacks.continued(parts), order);
    }

    /** A recording that was stopped may have begun its last file only. */
    private List<Series> opened(List<Path> files, int chosenChannel) {
        List<Series> parts = new ArrayList<>();
        for (Path file : files) {
            try {
                parts.add(ImageFiles.open(file, chosenChannel));
            } catch (InputException e) {
                if (!BinaryFile.isCutOff(e) || parts.size() < Math.max(2, files.size() - 1)) {
                    throw e;
                }
                warnings.add(FileFaults.stoppedEarly("The last file, " + FileNames.fileName(file)
                        + ", is truncated and was left out; the recording may have been stopped early."));
            }
        }
        return parts;
    }

    /** By the files' own stamps, or else by Micro-Manager's listing, or else by their names. */
    private Series timed(Series frames, FileOrder order) {
        List<Moment> own = IntStream.range(0, frames.planes().size())
                .mapToObj(
                        file -> frames.moment(file).at(order.moments().get(file).index()))
                .toList();
        if (own.stream().anyMatch(Moment::isStamped)) {
            return frames.at(own);
        }
        Map<String, PageNote> notes = MicroManagerNotes.listedIn(folder);
        List<Moment> listed = IntStream.range(0, own.size())
                .mapToObj(file -> PageNote.moment(
                        notes.get(FileNames.fileName(order.files().get(file))),
                        own.get(file).index()))
                .toList();
        if (listed.stream().anyMatch(Moment::isStamped)) {
            return frames.at(listed);
        }
        if (frames.calibration().frameIntervalS() > 0
                && FileNames.fileName(order.files().get(0)).startsWith("img_")
                && Files.exists(folder.resolve(MicroManagerNotes.LISTING))) {
            warnings.add(
                    new Caveat(
                            "requested_interval",
                            Caveat.Affects.TIMES,
                            "No time stamps could be read from the images or from " + MicroManagerNotes.LISTING
                                    + ". The interval that the images state is the one asked for, which the camera may not have kept."));
        }
        return frames.at(order.moments().subList(0, own.size()), ScaleSource.FILE_NAMES);
    }

    private List<NumberedName> ofChannel(List<NumberedName> family, int chosenChannel) {
        for (int field = 0; field < family.get(0).fields(); field++) {
            List<Long> values = NumberedName.distinct(family, field);
            if (values.size() > 1 && family.get(0).isLabelled(field, CHANNEL_LABEL)) {
                List<String> words = listing.channelNames();
                int channelField = field;
                long channel = values.get(new Axes(values.size(), 1, family.size())
                        .channelIndex(
                                chosenChannel,
                                folder + (words.size() > 1 ? " (" + String.join(", ", words) + ")" : "")));
                return family.stream()
                        .filter(file -> file.number(channelField) == channel)
                        .toList();
            }
        }
        return family;
    }

    /** Refuses a folder in which another series rivals these files. */
    private void ignoreAllBut(List<Path> files) {
        Set<Path> taken = new HashSet<>(files);
        List<Path> rival = listing.families().stream()
                .map(family -> family.stream()
                        .map(NumberedName::file)
                        .filter(file -> !taken.contains(file))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (rival.size() >= files.size() || rival.size() > 1 && 2 * rival.size() > files.size()) {
            throw severalSeries(files.get(0), rival.get(0));
        }
        if (!rival.isEmpty()) {
            warnings.add(new Caveat(
                    "ignored_images",
                    Caveat.Affects.NOTHING,
                    "Images whose names do not match the frames' were ignored, such as "
                            + FileNames.fileName(rival.get(0)) + "."));
        }
    }

    private InputException severalSeries(Path one, Path other) {
        return new InputException(folder + " holds several series of images, such as " + FileNames.fileName(one)
                + " and " + FileNames.fileName(other)
                + ". Give each series of frames a folder of its own, or name movie files one by one.");
    }
}
