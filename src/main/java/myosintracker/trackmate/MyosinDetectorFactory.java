package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.detection.SpotDetector;
import fiji.plugin.trackmate.detection.SpotDetectorFactory;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import fiji.plugin.trackmate.detection.SpotGlobalDetectorFactory;
import fiji.plugin.trackmate.gui.components.ConfigurationPanel;
import fiji.plugin.trackmate.util.DetectionPreview;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Map;
import javax.swing.JPanel;
import net.imagej.ImgPlus;
import net.imglib2.Interval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import org.jdom2.Element;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Our ellipse detection, in TrackMate's list of detectors. */
@Plugin(type = SpotDetectorFactory.class, priority = org.scijava.Priority.LOW)
public final class MyosinDetectorFactory<T extends RealType<T> & NativeType<T>>
        implements SpotGlobalDetectorFactory<T>, SpotDetectorFactory<T> {
    static final String KEY = "MYOSIN_DETECTOR";

    public MyosinDetectorFactory() {}

    @Override
    public SpotGlobalDetector<T> getDetector(ImgPlus<T> image, Map<String, Object> settings, Interval interval) {
        return new MyosinDetector<>(image, settings, interval);
    }

    /** For programs that detect frame by frame. TrackMate itself takes the global detector. */
    @Override
    public SpotDetector<T> getDetector(ImgPlus<T> image, Map<String, Object> settings, Interval interval, int frame) {
        long[] min = {interval.min(0), interval.min(1), frame};
        long[] max = {interval.max(0), interval.max(1), frame};
        return new FrameDetector<>(new MyosinDetector<>(image, settings, new net.imglib2.FinalInterval(min, max)));
    }

    @Override
    public ConfigurationPanel getDetectorConfigurationPanel(fiji.plugin.trackmate.Settings settings, Model model) {
        ModulePanel panel = new ModulePanel(getName(), SettingsMaps.DETECTOR);
        if (settings.imp != null) {
            JPanel preview = DetectionPreview.create()
                    .model(model)
                    .settings(settings)
                    .detectorFactory(this)
                    .detectionSettingsSupplier(panel::getSettings)
                    .thresholdKey(null)
                    .axisLabel("Contrast")
                    .get()
                    .getPanel();
            preview.setPreferredSize(new Dimension(300, 112));
            panel.add(preview, BorderLayout.SOUTH);
        }
        return panel;
    }

    @Override
    public boolean has2Dsegmentation() {
        return true;
    }

    @Override
    public Map<String, Object> getDefaultSettings() {
        return SettingsMaps.DETECTOR.defaults();
    }

    @Override
    public @Nullable String checkSettings(Map<String, Object> settings) {
        return SettingsMaps.DETECTOR.check(settings);
    }

    @Override
    public @Nullable String unmarshal(Element element, Map<String, Object> settings) {
        SettingsMaps.DETECTOR.unmarshal(element, settings);
        return null;
    }

    @Override
    public String getKey() {
        return KEY;
    }

    @Override
    public String getName() {
        return "Myosin filament detector";
    }

    @Override
    public String getInfoText() {
        return "<html>Finds elongated particles in 2D movies, and gives each an ellipse as its contour.<p>The <b>paper</b> method is that of Mosby, Polin and Köster (2020), on the source"
                + " extraction of SExtractor and SEP. The <b>refined</b> one fits blurred rods, and separates filaments that touch.<p>A spot's quality is its peak contrast.</html>";
    }
}
