package myosintracker.refined.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.scijava.util.IntArray;

/**
 * The matching of largest total gain in a sparse bipartite graph, by shortest augmenting paths. Every row may stay
 * unmatched for no gain, so a search ends close to where it starts and the time is about linear.
 */
public final class Assignment {
    /** A possible match of a row. */
    public record Option(int column, double gain) {}

    private record Reach(double distance, int column) {}

    private final List<List<Option>> options;
    /** Past the real columns, each row has a private one that stands for no match. */
    private final int columns;

    private final double[] prices;
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[] matchedGain;
    private final double[] distances;
    private final double[] arrivalGain;
    private final int[] arrivalRow;
    private final boolean[] settled;

    private Assignment(List<List<Option>> options, int columns) {
        this.options = options;
        this.columns = columns;
        int all = columns + options.size();
        prices = new double[all];
        rowOf = new int[all];
        columnOf = new int[options.size()];
        matchedGain = new double[options.size()];
        distances = new double[all];
        arrivalGain = new double[all];
        arrivalRow = new int[all];
        settled = new boolean[all];
        Arrays.fill(rowOf, -1);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** For each row its column, or -1. */
    public static int[] solve(List<List<Option>> optionsByRow, int columns) {
        Assignment assignment = new Assignment(optionsByRow, columns);
        for (int row = 0; row < optionsByRow.size(); row++) {
            if (!assignment.takesBestIfFree(row)) {
                assignment.augment(row);
            }
        }
        return Arrays.stream(assignment.columnOf)
                .map(column -> column < columns ? column : -1)
                .toArray();
    }

    /** Most rows need no search, which would end at its first column and change no price. */
    private boolean takesBestIfFree(int row) {
        int best = columns + row;
        double bestGain = 0;
        for (Option option : options.get(row)) {
            double lead = option.gain - prices[option.column] - (bestGain - prices[best]);
            if (lead > 0 || lead == 0 && option.column < best) {
                best = option.column;
                bestGain = option.gain;
            }
        }
        if (rowOf[best] >= 0) {
            return false;
        }
        rowOf[best] = row;
        columnOf[row] = best;
        matchedGain[row] = bestGain;
        return true;
    }

    private void augment(int start) {
        PriorityQueue<Reach> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::column));
        IntArray touched = new IntArray();
        offerAll(start, 0, queue, touched);
        int end = -1;
        while (end < 0) {
            int column = queue.remove().column;
            if (!settled[column]) {
                settled[column] = true;
                int row = rowOf[column];
                if (row < 0) {
                    end = column;
                } else {
                    offerAll(row, distances[column] + matchedGain[row] - prices[column], queue, touched);
                }
            }
        }
        double total = distances[end];
        for (int k = 0; k < touched.size(); k++) {
            int column = touched.getValue(k);
            prices[column] += settled[column] ? total - distances[column] : 0;
            settled[column] = false;
            distances[column] = Double.POSITIVE_INFINITY;
        }
        for (int column = end; column >= 0; ) {
            int row = arrivalRow[column];
            int freed = row == start ? -1 : columnOf[row];
            rowOf[column] = row;
            columnOf[row] = column;
            matchedGain[row] = arrivalGain[column];
            column = freed;
        }
    }

    private void offerAll(int row, double base, PriorityQueue<Reach> queue, IntArray touched) {
        for (int k = 0; k <= options.get(row).size(); k++) {
            Option option = k < options.get(row).size() ? options.get(row).get(k) : new Option(columns + row, 0);
            double distance = base - option.gain + prices[option.column];
            if (!settled[option.column] && distance < distances[option.column]) {
                if (distances[option.column] == Double.POSITIVE_INFINITY) {
                    touched.addValue(option.column);
                }
                distances[option.column] = distance;
                arrivalRow[option.column] = row;
                arrivalGain[option.column] = option.gain;
                queue.add(new Reach(distance, option.column));
            }
        }
    }
}
