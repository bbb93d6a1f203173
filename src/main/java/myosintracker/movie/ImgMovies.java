package myosintracker.movie;

import java.util.List;
import myosintracker.common.InputException;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** ImgLib2 images as movies. Positions count from the image's first pixel, wherever its origin lies. */
public final class ImgMovies {
    private ImgMovies() {}

    public static <T extends RealType<T>> Movie wrap(RandomAccessibleInterval<T> image, String name) {
        int dimensions = image.numDimensions();
        if (dimensions != 2 && dimensions != 3) {
            throw new InputException("The image has " + dimensions
                    + " dimensions, but must be x, y and time. Select a channel or slice with Views.hyperSlice.");
        }
        RandomAccessibleInterval<T> stack = Views.zeroMin(dimensions == 3 ? image : Views.addDimension(image, 0, 0));
        int width = Math.toIntExact(stack.dimension(0));
        int height = Math.toIntExact(stack.dimension(1));
        MovieInfo info =
                new MovieInfo(name, width, height, Math.toIntExact(stack.dimension(2)), Calibration.UNKNOWN, List.of());
        return Movie.of(info, () -> (index, into) -> {
            net.imglib2.RandomAccess<T> access = stack.randomAccess();
            for (int y = 0; y < height; y++) {
                float[] row = into.row(y);
                access.setPosition(new long[] {0, y, index});
                for (int x = 0; x < width; x++) {
                    access.setPosition(x, 0);
                    row[x] = access.get().getRealFloat();
                }
            }
        });
    }
}
