package myosintracker.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.scijava.util.IntArray;

class PointGridTest {
    @Property(seed = "1")
    void findsWhatAFullSearchFinds(
            @ForAll long seed, @ForAll @IntRange(max = 60) int count, @ForAll @DoubleRange(max = 80) double radius) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point2D> points = IntStream.range(0, count)
                .<Point2D>mapToObj(i -> new Point2D.Double(random.nextInt(-50, 50), random.nextInt(4)))
                .toList();
        Point2D centre = new Point2D.Double(random.nextDouble(-90, 90), random.nextDouble(-9, 9));
        IntArray found = new IntArray();

        new PointGrid(points, Point2D::getX, Point2D::getY).findWithin(centre.getX(), centre.getY(), radius, found);

        assertThat(found.copyArray())
                .containsExactlyInAnyOrder(IntStream.range(0, count)
                        .filter(i -> points.get(i).distanceSq(centre) <= radius * radius)
                        .toArray());
    }
}
