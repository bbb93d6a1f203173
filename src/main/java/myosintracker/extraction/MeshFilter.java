package myosintracker.extraction;

import java.util.Arrays;

/** Mends and median-filters a mesh of tile values, so that a large object does not raise the background under it. */
final class MeshFilter {
    private MeshFilter() {}

    /** NaN marks a masked tile. The window shrinks evenly at the edges, so that a slope stays a slope. */
    static float[][] smoothed(float[][] mesh, int windowTiles) {
        int rows = mesh.length;
        int columns = mesh[0].length;
        float[][] whole = new float[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                whole[row][column] =
                        Float.isNaN(mesh[row][column]) ? nearestMean(mesh, row, column) : mesh[row][column];
            }
        }
        float[][] smoothed = new float[rows][columns];
        float[] window = new float[(windowTiles + 1) * (windowTiles + 1)];
        for (int row = 0; row < rows; row++) {
            int down = Math.min(windowTiles / 2, Math.min(row, rows - 1 - row));
            for (int column = 0; column < columns; column++) {
                int across = Math.min(windowTiles / 2, Math.min(column, columns - 1 - column));
                smoothed[row][column] = median(whole, row - down, row + down, column - across, 2 * across + 1, window);
            }
        }
        return smoothed;
    }

    private static float median(float[][] mesh, int firstRow, int lastRow, int left, int width, float[] window) {
        int count = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            System.arraycopy(mesh[row], left, window, count, width);
            count += width;
        }
        Arrays.sort(window, 0, count);
        return window[count / 2];
    }

    private static float nearestMean(float[][] mesh, int row, int column) {
        int nearest = Integer.MAX_VALUE;
        double sum = 0;
        int count = 0;
        for (int y = 0; y < mesh.length; y++) {
            for (int x = 0; x < mesh[y].length; x++) {
                int distance = (y - row) * (y - row) + (x - column) * (x - column);
                if (!Float.isNaN(mesh[y][x]) && distance <= nearest) {
                    sum = distance < nearest ? mesh[y][x] : sum + mesh[y][x];
                    count = distance < nearest ? 1 : count + 1;
                    nearest = distance;
                }
            }
        }
        return (float) (sum / count);
    }
}
