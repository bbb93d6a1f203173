package myosintracker.refined.model;

import java.util.ArrayList;
import java.util.List;

/**
 * How filaments walk. Each keeps a stride of its own, drawn from a log-normal distribution. Each run takes a path at a
 * Gaussian angle to the axis. Both distributions are stood in for by a few evenly spaced values.
 *
 * @param logStridePx the mean of the logarithm of the stride, the distance walked in a frame
 * @param logStrideSpread its deviation between filaments, each counted by the time for which it walks
 * @param skewRad the deviation of the angle between path and axis
 * @param fastestPx the longest stride that any track suggests; rare values reach up to it
 */
public record Gait(double logStridePx, double logStrideSpread, double skewRad, double fastestPx) {
    private static final double NARROWEST_SPREAD = 0.15;
    private static final double WIDEST_SPREAD = 0.9;

    /** The values reach this many deviations to each side, at about these spacings. */
    private static final double REACH_SIGMAS = 2.2;

    private static final double LOG_STRIDE_SPACING = 0.33;
    private static final double SKEW_SPACING_RAD = 0.55;

    /** Beyond those values, the ratio of one stride to the next and the share of each. */
    private static final double TAIL_RATIO = 1.6;

    private static final double TAIL_SHARE = 0.003;
    private static final int MOST_TAIL_NODES = 5;

    /** A stride varies by this share from frame to frame. That also covers the spaces between the values. */
    public static final double UNEVENNESS = 0.12;

    /** A value that stands for a part of a distribution. */
    public record Node(double value, double share) {}

    public Gait {
        logStrideSpread = Math.max(NARROWEST_SPREAD, Math.min(WIDEST_SPREAD, logStrideSpread));
    }

    public List<Node> stridesPx() {
        List<Node> nodes = new ArrayList<>();
        for (Node node : gaussianNodes(logStrideSpread, Math.max(2, sideNodes(logStrideSpread, LOG_STRIDE_SPACING)))) {
            nodes.add(new Node(Math.exp(logStridePx + node.value), node.share));
        }
        double stridePx = TAIL_RATIO * nodes.get(nodes.size() - 1).value;
        for (int added = 0; added < MOST_TAIL_NODES && stridePx < Math.sqrt(TAIL_RATIO) * fastestPx; added++) {
            nodes.add(new Node(stridePx, TAIL_SHARE));
            stridePx *= TAIL_RATIO;
        }
        double total = nodes.stream().mapToDouble(Node::share).sum();
        return nodes.stream()
                .map(node -> new Node(node.value, node.share / total))
                .toList();
    }

    public List<Node> skewsRad() {
        return gaussianNodes(skewRad, sideNodes(skewRad, SKEW_SPACING_RAD));
    }

    private static int sideNodes(double deviation, double spacing) {
        return (int) Math.round(REACH_SIGMAS * deviation / spacing);
    }

    /** Evenly spaced, with Gaussian shares, and stretched so that three or more have the variance σ². */
    private static List<Node> gaussianNodes(double deviation, int side) {
        double spacing = side < 2 ? Math.sqrt(3) : REACH_SIGMAS / side;
        double total = 0;
        double variance = 0;
        for (int k = -side; k <= side; k++) {
            total += density(k * spacing);
            variance += density(k * spacing) * k * k;
        }
        double unit = side == 0 ? 0 : deviation / Math.sqrt(variance / total);
        List<Node> nodes = new ArrayList<>();
        for (int k = -side; k <= side; k++) {
            nodes.add(new Node(k * unit, density(k * spacing) / total));
        }
        return nodes;
    }

    private static double density(double sigmas) {
        return Math.exp(-sigmas * sigmas / 2);
    }
}
