package myosintracker.report.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Plot;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;

/** The sections that show the movie itself: the clip, and a gallery of tracks drawn at random. */
public final class MovieSections {
    private static final int GALLERY_TRACKS = 12;
    /** More would not show in a panel. */
    private static final int MOST_COLUMNS = 160;

    private static final int PANEL_HEIGHT = 170;

    private final Result result;
    private final Analysis analysis;
    private final Movie movie;
    private final ClipWindow window;
    private final ClipFrames clip;
    private final List<Filament> gallery;
    private final List<KymographSampler> samplers;

    /** Reads the frames. {@code movie} is as the detector saw it. */
    public MovieSections(Result result, Movie movie, RunControl control) {
        this.result = result;
        this.movie = movie;
        analysis = result.analysis();
        List<Filament> included = result.statistics().included();
        window = ClipWindow.of(included.isEmpty() ? analysis.filaments() : included, movie.info());
        clip = new ClipFrames(movie, window);
        gallery = drawn(included, result.settings().integer(Setting.SEED)).stream()
                .sorted(Comparator.comparingDouble(Filament::dwellS).reversed())
                .toList();
        samplers = gallery.stream()
                .map(filament ->
                        new KymographSampler(filament.track(), movie.info().frames(), MOST_COLUMNS))
                .toList();
        List<FramePass.Taker> takers = new ArrayList<>(samplers);
        takers.add(clip);
        FramePass.run(movie, takers, "Drawing the clip", control);
    }

    /** Each has the same chance. */
    static <T> List<T> drawn(List<T> all, long seed) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(seed));
        return shuffled.subList(0, Math.min(GALLERY_TRACKS, shuffled.size()));
    }

    /** One of its frames stands in for it in print, and without JavaScript. */
    public void addClip(Page page) {
        ClipSection.addTo(page, analysis, window, clip);
        page.figures(1, List.of(MapPlots.frame(movie, analysis, window)));
    }

    public void addGallery(Page page) {
        int included = result.statistics().included().size();
        page.paragraph((gallery.size() == included
                        ? "Every included track"
                        : gallery.size() + " of the " + included + " included tracks, drawn with the seed "
                                + result.settings().text(Setting.SEED))
                + ", the longest first. A kymograph shows the brightness along the track's path against time."
                + " The line should follow a bright band, and begin and end with it: where the band runs on, the track broke."
                + " A slope is walking.");
        List<CaptionedPlot> figures = new ArrayList<>();
        for (int index = 0; index < gallery.size(); index++) {
            Filament filament = gallery.get(index);
            String title = "Track " + filament.track().id();
            figures.add(new CaptionedPlot(
                    "kymograph-" + filament.track().id(),
                    title,
                    new TrackPanels(filament, analysis).description().replace(title + ": frames", "Frames") + ".",
                    new Kymograph(samplers.get(index))
                            .plot(filament)
                            .sized(Plot.dataWidthIn(Plot.USUAL_WIDTH), PANEL_HEIGHT)));
        }
        page.figures(3, figures);
    }
}
