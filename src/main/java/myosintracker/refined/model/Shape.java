package myosintracker.refined.model;

import java.awt.geom.Rectangle2D;

/**
 * The picture of one object under the microscope, as a function of its {@link Parameter}s. The fitter, the search and the
 * learning know objects through this alone. What all objects of a movie share, such as a bare middle, is the shape's own
 * field; a parameter that it has no use for has the slope 0.
 */
public interface Shape {
    /** The height of the picture where it is brightest. */
    double peak(double[] values);

    Painter painter();

    /** The same shape with so much light missing from its middle, as a length of the rod. */
    default Shape withBareZone(double px) {
        return this;
    }

    default double bareZonePx() {
        return 0;
    }

    /** It may keep buffers, and so belongs to one thread. */
    interface Painter {
        /** The part within {@code bounds}, cut off at {@code reach} widths from the object. */
        Stamp sketch(double[] values, Rectangle2D bounds, double reach);

        /** Works out the {@link #slopes} of the picture that was sketched last. */
        void differentiate(Stamp last);

        /** By parameter, the derivative of each of the picture's values. The rows may be longer than those. */
        float[][] slopes();

        default Stamp sketch(double[] values, Rectangle2D bounds) {
            return sketch(values, bounds, Stamp.REACH);
        }

        /** The picture and its slopes. */
        default Stamp paint(double[] values, Rectangle2D bounds) {
            Stamp stamp = sketch(values, bounds);
            differentiate(stamp);
            return stamp;
        }
    }
}
