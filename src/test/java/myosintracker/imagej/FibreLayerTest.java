package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.List;
import myosintracker.network.actin.Fibre;
import org.junit.jupiter.api.Test;

class FibreLayerTest {
    @Test
    void theTracesLieOnEveryFrameUntilARunWithoutActinIsShown() {
        ImagePlus image = IJ.createImage("movie", "8-bit black", 64, 64, 3);
        Fibre fibre = new Fibre(List.of(new Fibre.Point(9.5, 19.5), new Fibre.Point(39.5, 29.5)));

        FrameOverlay.showFibres(image, List.of(fibre));

        assertThat(image.getOverlay().toArray()).singleElement().satisfies(layer -> {
            assertThat(layer.getBounds()).isEqualTo(new Rectangle(10, 20, 30, 10));
            assertThat(layer.getPosition()).isZero();
        });
        FrameOverlay.showFibres(image, List.of());
        assertThat(image.getOverlay()).isNull();

        FrameOverlay.showFibres(image, List.of(fibre));
        FrameOverlay.replace(image, FrameOverlay.FLOW_NAME, List.of(new Roi(1, 1, 5, 5)));
        FrameOverlay.clear(image);
        assertThat(image.getOverlay()).isNull();
    }
}
